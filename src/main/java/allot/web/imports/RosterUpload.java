package allot.web.imports;

import allot.base.Bilingual;
import allot.base.Refusal;
import allot.base.Spelling;
import allot.base.notation.Words;
import allot.files.imports.Notes;
import allot.files.imports.roster.Roster;
import allot.files.sheet.Spreadsheet;
import allot.plan.Field;
import allot.plan.Plan;
import allot.web.Submission;
import allot.web.form.FactsForm;
import allot.web.messages.Messages;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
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
        } else {
            requireSamePeople(roster, form);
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

    /**
     * A row keeps the facts that the file has no column for, so an id that has passed to someone else would give them
     * another's exit. A running number does that whenever a line is added, so there only the same name makes a match.
     */
    private static void requireSamePeople(Roster roster, FactsForm form) {
        boolean numbered = roster.notes().warnings().stream()
                .anyMatch(warning -> warning.code().equals("running-number-as-id"));
        Map<String, String> names = new HashMap<>();
        IntStream.range(0, form.rows(POINTER))
                .mapToObj(row -> POINTER + "/" + row)
                .forEach(row -> names.put(form.typed(row + "/id"), form.typed(row + "/name")));
        List<String> doubtful = roster.participants()
                .valueStream()
                .filter(person -> Optional.ofNullable(
                                names.get(person.path("id").asText()))
                        .filter(known ->
                                !isSamePerson(known, person.path("name").asText(), numbered))
                        .isPresent())
                .map(person -> person.path("id").asText())
                .toList();
        if (!doubtful.isEmpty()) {
            String ids = Spelling.shortened(String.join(", ", doubtful));
            throw new Refusal(
                    Refusal.Reason.CONFLICT,
                    "other-people",
                    Bilingual.in(language -> numbered
                            ? Messages.form(language).rosterRunningNumbers(ids)
                            : Messages.form(language).rosterOtherNames(ids)));
        }
    }

    /** Under a real id, a name may have changed its surname or the order of its words. */
    private static boolean isSamePerson(String known, String read, boolean numbered) {
        if (known.isEmpty() || read.isEmpty()) {
            return !numbered;
        }
        Set<String> one = Set.copyOf(List.of(Words.plain(known).split(" ", -1)));
        Set<String> other = Set.copyOf(List.of(Words.plain(read).split(" ", -1)));
        return numbered ? one.equals(other) : !Collections.disjoint(one, other);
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
