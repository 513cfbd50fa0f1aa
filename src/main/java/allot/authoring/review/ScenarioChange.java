package allot.authoring.review;

import allot.base.Bilingual;
import java.util.List;

/**
 * A scenario that the draft answers otherwise than it expects.
 *
 * @param index its place in its file, from 0
 * @param acceptable whether the draft's answer can become the expectation, as a fault in the rules cannot
 */
public record ScenarioChange(String path, int index, Bilingual name, List<Bilingual> differences, boolean acceptable) {}
