package allot.web.imports;

import allot.base.Bilingual;
import allot.base.Refusal;
import allot.base.Spelling;
import allot.files.imports.Notes;
import allot.files.imports.roster.Roster;
import allot.files.sheet.Spreadsheet;
import allot.plan.Field;
import allot.plan.Plan;
import allot.web.Submission;
import allot.web.form.FactsForm;
import allot.web.messages.Messages;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.config.ConfigProvider;

/** Fills the form's participants from a spreadsheet. */
public final class RosterUpload {
    static final String POINTER = "/" + Roster.FACT;

    /** Fields of the form that are left for its other facts. */
    private static final int OTHER_FIELDS = 1000;

    private final Plan plan;
    private final Field list;
    private final String template;
    private final List<Preview> previews = new ArrayList<>();
    private String sheet = "";
    private boolean replaces;
    private boolean asksForSheet;

    RosterUpload(Plan plan, Field list, String template) {
        this.template = template;
        this.plan = plan;
        this.list = list;
    }

    public List<Preview> previews() {
        return previews;
    }

    public String sheet() {
        return sheet;
    }

    public boolean asksForSheet() {
        return asksForSheet || !sheet.isEmpty();
    }

    public boolean replaces() {
        return replaces;
    }

    public String template() {
        return template;
    }

    void read(Submission sent, FactsForm form) {
        sheet = sent.value("roster-sheet").strip();
        replaces = !sent.value("roster-replaces").isEmpty();
        try {
            List<Submission.Upload> files = sent.uploads("roster-file", Spreadsheet.MOST_BYTES);
            if (!files.isEmpty()) {
                enter(files.get(0), form);
            } else if (sent.action().equals("import:" + POINTER)) {
                previews.add(Preview.said(
                        "bad",
                        notImported(),
                        List.of(Bilingual.in(
                                language -> Messages.common(language).chooseFileFirst()))));
            }
        } catch (Refusal refusal) {
            asksForSheet = refusal.code().equals("several-sheets");
            previews.add(Preview.refused(notImported(), refusal));
        }
    }

    private void enter(Submission.Upload file, FactsForm form) {
        Roster roster = Roster.read(plan, file.bytes(), sheet.isEmpty() ? null : sheet);
        limit(roster.participants().size());
        if (replaces) {
            form.fill(POINTER, roster.participants());
        }
        List<String> read = roster.notes().columns().stream()
                .map(Notes.Column::field)
                .filter(Objects::nonNull)
                .toList();
        List<String> kept = form.merge(POINTER, roster.participants(), read);
        // A file that is merged may leave rows or columns of an earlier one in the table.
        if (replaces) {
            form.dropImportWarnings(Roster.FACT);
        }
        form.addImportWarnings(roster.importWarnings());
        Bilingual stayed = Bilingual.in(language ->
                Messages.form(language).rosterRowsKept(kept.size(), Spelling.shortened(String.join(", ", kept))));
        previews.add(Preview.read(
                Bilingual.in(language -> Messages.form(language)
                        .rosterPeopleRead(
                                Spelling.shortened(file.name()),
                                roster.participants().size())),
                roster.notes(),
                kept.isEmpty() ? List.of() : List.of(stayed)));
    }

    /** A longer list would give a form that the server then refuses to take back. */
    private void limit(int people) {
        int fields = ConfigProvider.getConfig().getValue("quarkus.http.limits.max-form-fields", Integer.class);
        int most = (fields - OTHER_FIELDS) / list.element().fields().size();
        if (people > most) {
            throw new Refusal(
                    Refusal.Reason.TOO_LARGE,
                    "too-large",
                    Bilingual.in(language -> Messages.form(language).rosterTooMany(most)));
        }
    }

    private static Bilingual notImported() {
        return Bilingual.in(language -> Messages.form(language).rosterNotImported());
    }
}
