package allot.files.tables;

import allot.base.Bilingual;
import java.util.List;

/**
 * A row as it stands in a form or a sheet.
 *
 * @param id empty for a new row
 * @param cells its conditions, then its results
 */
public record TypedRow(String id, List<String> cells, String clause, Bilingual sentence) {}
