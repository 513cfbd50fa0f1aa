package allot.files.imports.roster;

import allot.base.Bilingual;
import allot.base.Json;
import allot.base.Language;
import allot.engine.facts.ImportWarning;
import allot.files.imports.Notes;
import allot.files.imports.Remarks;
import allot.files.imports.SheetTable;
import allot.files.sheet.Spreadsheet;
import allot.plan.Kind;
import allot.plan.Plan;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A spreadsheet's list of people, as the facts of a plan want it. */
public record Roster(ArrayNode participants, Notes notes) {
    /** The fact that a list fills. */
    public static final String FACT = "participants";

    /**
     * Refuses with every faulty cell at once.
     *
     * @param sheet which sheet to read, where several hold a list
     */
    public static Roster read(Plan plan, byte[] file, @Nullable String sheet) {
        return read(RosterSchema.of(plan), file, sheet);
    }

    /** For a list that is not the plan's own, such as a round of acts, in which a person may have several rows. */
    public static Roster read(Plan plan, Kind kind, byte[] file) {
        return read(RosterSchema.of(plan, kind), file, null);
    }

    private static Roster read(RosterSchema schema, byte[] file, @Nullable String sheet) {
        Remarks remarks = new Remarks();
        SheetTable listing = RosterSheets.choose(Spreadsheet.read(file), schema, sheet, remarks);
        return new RosterReader(schema, listing, remarks).read();
    }

    public static boolean fits(Kind kind) {
        return kind.facts().fields().containsKey(FACT);
    }

    public List<ImportWarning> importWarnings() {
        return notes.forDecision(FACT, new Bilingual("Import of participants", "Import uczestników"));
    }

    public ObjectNode toJson(Language language) {
        return Json.object().<ObjectNode>set(FACT, participants).setAll(notes.toJson(language, importWarnings()));
    }
}
