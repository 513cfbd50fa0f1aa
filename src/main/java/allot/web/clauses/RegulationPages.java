package allot.web.clauses;

import static allot.access.Roles.ADMIN;
import static allot.access.Roles.LEGAL;

import allot.authoring.Draft;
import allot.authoring.clauses.ClauseEdits;
import allot.base.Language;
import allot.base.Refusal;
import allot.files.regulation.ClauseSplitter;
import allot.files.regulation.Passage;
import allot.files.regulation.WordText;
import allot.plan.Clause;
import allot.plan.Plan;
import allot.web.Submission;
import allot.web.drafts.DraftFrame;
import allot.web.messages.ClauseMessages;
import allot.web.messages.Messages;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

/** Entering a whole regulation: its text is split into clauses, which are saved once the lawyer has corrected them. */
@Path("/drafts")
@RolesAllowed({LEGAL, ADMIN})
public class RegulationPages {
    private final DraftFrame frame;
    private final ClauseEdits edits;

    /** {@code levels} is empty for all of them. */
    record Pasted(String text, String levels) {}

    /** {@code known} is the summary that the draft has under the same number, where somebody wrote one. */
    record Row(int place, Passage passage, boolean focused, String known, String error) {}

    record Split(List<Row> rows, List<String> caveats, boolean newSummaries) {
        public boolean meetsSummaries() {
            return rows.stream().anyMatch(row -> !row.known().isEmpty());
        }

        public List<Row> mistaken() {
            return rows.stream().filter(row -> !row.error().isEmpty()).toList();
        }

        public List<Row> doubtful() {
            return rows.stream().filter(row -> row.passage().afterGap()).toList();
        }
    }

    RegulationPages(DraftFrame frame, ClauseEdits edits) {
        this.frame = frame;
        this.edits = edits;
    }

    @GET
    @Path("{id}/regulation")
    public Response form(@PathParam("id") String id) {
        return frame.show(ClauseTemplates::regulation, frame.draft(id), new Pasted("", ""));
    }

    @POST
    @Path("{id}/regulation")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response submit(@PathParam("id") String id, MultipartFormDataInput input) {
        Submission sent = new Submission(input);
        Draft draft = frame.draft(id);
        if (sent.value("passages").isEmpty()) {
            Pasted pasted = new Pasted(sent.value("text"), sent.value("levels"));
            return sent.action().equals("translate")
                    ? frame.show(ClauseTemplates::regulation, draft, pasted)
                    : DraftFrame.attempt(
                            () -> split(draft, pasted, sent),
                            refusal -> frame.show(ClauseTemplates::regulation, draft, pasted, refusal));
        }
        SplitForm form = SplitForm.sent(sent);
        if (!sent.action().equals("save")) {
            return show(draft, form.edited(sent.action(), NumberUtils.toInt(sent.value("caret"))), Set.of(), null);
        }
        return DraftFrame.attempt(
                () -> DraftFrame.saved(
                        edits.enter(id, form.passages(), form.newSummaries(), frame.caller()), "/clauses"),
                refusal -> show(draft, form, Set.of(), refusal));
    }

    private Response split(Draft draft, Pasted pasted, Submission sent) {
        Optional<WordText> file = sent.uploads("file", WordText.MOST_BYTES).stream()
                .findFirst()
                .map(upload -> WordText.read(upload.bytes()));
        if (file.isPresent() && !pasted.text().isBlank()) {
            throw ClauseListPages.refused(ClauseMessages::regulationBoth);
        }
        List<Passage> passages = ClauseSplitter.split(
                file.map(WordText::text).orElse(pasted.text()),
                Math.max(1, NumberUtils.toInt(pasted.levels(), Integer.MAX_VALUE)));
        if (passages.isEmpty()) {
            throw ClauseListPages.refused(
                    file.isPresent() ? ClauseMessages::regulationEmptyFile : ClauseMessages::regulationNothing);
        }
        return show(
                draft,
                new SplitForm(passages, -1, false),
                file.map(WordText::caveats).orElse(Set.of()),
                null);
    }

    private Response show(Draft draft, SplitForm form, Set<WordText.Caveat> caveats, @Nullable Refusal problem) {
        Language language = frame.language();
        Plan plan = frame.plan(draft);
        Map<String, String> errors = new HashMap<>();
        Stream.ofNullable(problem)
                .flatMap(refusal -> refusal.faults().stream())
                .forEach(fault -> errors.put(fault.pointer(), fault.message().in(language)));
        List<Row> rows = new ArrayList<>();
        for (Passage passage : form.passages()) {
            Clause known = plan.clauses().get(ClauseEdits.stored(plan, passage.id()));
            rows.add(new Row(
                    rows.size(),
                    passage,
                    rows.size() == form.focus(),
                    known == null || ClauseEdits.hasNoSummary(known)
                            ? ""
                            : known.summary().in(language),
                    errors.getOrDefault("/" + rows.size(), "")));
        }
        Split split = new Split(rows, caveats.stream().map(this::words).toList(), form.newSummaries());
        return frame.show(
                DraftFrame.status(problem),
                ClauseTemplates::split,
                draft,
                split,
                split.mistaken().isEmpty() ? problem : null);
    }

    private String words(WordText.Caveat caveat) {
        ClauseMessages words = Messages.clauses(frame.language());
        return switch (caveat) {
            case TRACKED_CHANGES -> words.splitTrackedChanges();
            case FOOTNOTES -> words.splitFootnotes();
            case DRAWINGS -> words.splitDrawings();
            case HIDDEN_TEXT -> words.splitHiddenText();
        };
    }
}
