package allot.authoring;

import allot.files.dmn.DmnImport;
import allot.files.documents.DocumentTemplate;
import allot.files.imports.Notes;
import allot.files.plans.PlanWorkbookReader;
import allot.files.sheet.Spreadsheet;
import allot.files.tables.DmnFile;
import allot.files.tables.DownloadStamp;
import allot.files.tables.UnreadInRules;
import allot.plan.Plan;
import allot.plan.Revision;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * A whole plan as somebody sent it: a workbook, a DMN file, or a ZIP archive of its folder. The bytes say which.
 *
 * @param stamp what it was downloaded from, if it says
 */
public record PlanUpload(Revision revision, Optional<DownloadStamp> stamp, boolean archive) {
    /** The revision that it was downloaded from. */
    Optional<String> origin() {
        return stamp.map(DownloadStamp::version);
    }

    /** {@code before} gives the plan of an id as it stood at a revision, or else as it stands now. */
    static PlanUpload read(
            byte[] bytes, Map<String, String> common, BiFunction<String, Optional<String>, @Nullable Plan> before) {
        if (DmnFile.isXml(bytes)) {
            DmnImport dmn = new DmnImport(bytes);
            return new PlanUpload(
                    dmn.read(common, before.apply(dmn.planId(), Optional.empty())), Optional.empty(), false);
        }
        if (!isWorkbook(bytes)) {
            return new PlanUpload(RulesArchive.read(bytes, common), Optional.empty(), true);
        }
        PlanWorkbookReader workbook = new PlanWorkbookReader(Spreadsheet.read(bytes));
        return new PlanUpload(
                workbook.read(common, before.apply(workbook.planId(), workbook.origin())), workbook.stamp(), false);
    }

    /** Only an archive can hold Word templates, so any other file leaves those of the plan that it replaces. */
    Revision replacing(@Nullable Revision base) {
        if (archive || base == null) {
            return revision;
        }
        Map<String, String> files = new HashMap<>(revision.files());
        DocumentTemplate.paths(revision).forEach(files::remove);
        DocumentTemplate.paths(base).forEach(path -> files.put(path, base.file(path)));
        return new Revision(revision.plan(), files);
    }

    /** What an accepted workbook hides, or shows without its being read. */
    public static List<Notes.Warning> warnings(byte[] bytes) {
        return isWorkbook(bytes) ? UnreadInRules.inWorkbook(bytes) : List.of();
    }

    /** A workbook is a ZIP archive too, or else of Excel 97. An archive's list of its files is not packed. */
    private static boolean isWorkbook(byte[] bytes) {
        String raw = new String(bytes, StandardCharsets.ISO_8859_1);
        return raw.startsWith("\u00d0\u00cf\u0011\u00e0")
                || (raw.startsWith("PK")
                        && !raw.contains("plan.yaml")
                        && (raw.contains("_rels") || raw.contains("content.xml")));
    }
}
