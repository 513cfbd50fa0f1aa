package allot.authoring;

import allot.base.Text;
import java.util.List;

/**
 * A scenario that the draft answers otherwise than it expects.
 *
 * @param index its place in its file, from 0
 * @param acceptable whether the draft's answer can become the expectation, as a fault in the rules cannot
 */
public record ScenarioChange(String path, int index, Text name, List<Text> differences, boolean acceptable) {}
