package allot.web.builder;

import static allot.access.Roles.ADMIN;
import static allot.access.Roles.LEGAL;

import allot.authoring.Draft;
import allot.authoring.steps.EntryEdits;
import allot.authoring.steps.EntryList;
import allot.authoring.steps.Outline;
import allot.authoring.steps.StepEdits;
import allot.base.Bilingual;
import allot.base.Language;
import allot.base.Refusal;
import allot.files.imports.ProposedFact;
import allot.files.sheet.Spreadsheet;
import allot.plan.formula.Keyword;
import allot.plan.own.Headings;
import allot.plan.own.KindNames;
import allot.web.Pages;
import allot.web.Submission;
import allot.web.builder.cards.Cards;
import allot.web.builder.cards.StepsAddress;
import allot.web.drafts.DraftFrame;
import allot.web.messages.BuilderMessages;
import allot.web.messages.Messages;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

/** Facts from the headings of a spreadsheet, such as HR's list of staff. They are proposed, and added once they are looked over. */
@Path("/drafts")
@RolesAllowed({LEGAL, ADMIN})
public class FactFilePages {
    private static final List<String> OF_A_COLUMN = List.of("take", "name", "type", "choices", "optional", "samples");

    private final DraftFrame frame;
    private final StepEdits edits;

    /** Before a file is sent, there is no column. */
    record Proposals(String seen, List<Input> where, List<ProposedColumn> columns) {}

    record ProposedColumn(
            int number, boolean taken, Input name, Input type, Input choices, boolean optional, String samples) {}

    FactFilePages(DraftFrame frame, StepEdits edits) {
        this.frame = frame;
        this.edits = edits;
    }

    @POST
    @Path("{id}/facts/file")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response send(@PathParam("id") String id, MultipartFormDataInput input) {
        Submission sent = new Submission(input);
        Draft draft = frame.draft(id);
        Outline outline = new Outline(StepEdits.requireBuildable(frame.plan(draft)));
        if (sent.value("seen").isEmpty()) {
            return DraftFrame.attempt(
                    () -> show(draft, outline, FormState.opened(proposed(outline, sent)), null),
                    refusal -> show(draft, outline, FormState.opened(Map.of()), refusal));
        }
        FormState state = FormState.sent(sent);
        if (sent.action().equals("translate")) {
            return show(draft, outline, state, null);
        }
        return DraftFrame.attempt(
                () -> {
                    edits.save(id, frame.caller(), latest -> add(latest, state));
                    return Pages.goTo(DraftFrame.address(draft.id()) + "/facts");
                },
                refusal -> show(draft, outline, state.refused(refusal, frame.language()), refusal));
    }

    /** A person's id and name, and a column that is a fact already, are listed but not ticked. */
    private Map<String, String> proposed(Outline outline, Submission sent) {
        byte[] file = sent.uploads("file", Spreadsheet.MOST_BYTES).stream()
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        Refusal.Reason.INVALID,
                        "no-file",
                        Bilingual.in(language -> Messages.common(language).chooseFileFirst())))
                .bytes();
        KindNames known = outline.own().glossary().kinds().values().iterator().next();
        Map<String, String> fields = new LinkedHashMap<>(
                Map.of("forEach", Keyword.PARTICIPANTS.en(), EntryInputs.NEW_LIST, "", "decision", ""));
        List<ProposedFact> facts =
                ProposedFact.in(Spreadsheet.read(file), outline.plan().vocabulary());
        for (int column = 0; column < facts.size(); column++) {
            ProposedFact fact = facts.get(column);
            boolean taken = !fact.namesThePerson() && known.value(fact.name()).isEmpty();
            List<String> values = List.of(
                    taken ? "yes" : "",
                    fact.name(),
                    fact.format().key(),
                    String.join("; ", fact.choices()),
                    fact.optional() ? "yes" : "",
                    String.join(" · ", fact.samples()));
            for (int part = 0; part < values.size(); part++) {
                fields.put(OF_A_COLUMN.get(part) + "/" + column, values.get(part));
            }
        }
        return fields;
    }

    /** All of them or none, and each fault at its own column. */
    private static int add(Outline outline, FormState state) {
        List<Refusal.Fault> faults = new ArrayList<>();
        List<Integer> taken = columns(state)
                .filter(column -> !state.get("take/" + column).isEmpty())
                .toList();
        for (int column : taken) {
            Map<String, String> fields =
                    new HashMap<>(Map.of("forEach", FactPages.list(state), "decision", state.get("decision")));
            Stream.of("name", "type", "choices", "optional")
                    .forEach(part -> fields.put(part, state.get(part + "/" + column)));
            try {
                new EntryEdits(outline).add(EntryList.FACTS, fields, "");
            } catch (Refusal refusal) {
                refusal.faults()
                        .forEach(fault ->
                                faults.add(new Refusal.Fault(fault.pointer() + "/" + column, fault.message())));
            }
        }
        if (!faults.isEmpty()) {
            throw Refusal.invalid("invalid-edit", faults);
        }
        return taken.size();
    }

    private static Stream<Integer> columns(FormState state) {
        return Stream.iterate(0, column -> state.typed().containsKey("name/" + column), column -> column + 1);
    }

    private Response show(Draft draft, Outline outline, FormState state, @Nullable Refusal problem) {
        Language language = frame.language();
        BuilderMessages words = Messages.builder(language);
        EntryInputs inputs = new EntryInputs(
                new Cards(outline, new StepsAddress(draft.id(), Keyword.ALLOCATION.en(), ""), language, null), state);
        List<ProposedColumn> columns = columns(state)
                .map(column -> new ProposedColumn(
                        column,
                        !state.get("take/" + column).isEmpty(),
                        state.input(
                                "text",
                                "name/" + column,
                                words.proposalOfColumn(Headings.NAME.in(language), column + 1),
                                ""),
                        state.select(
                                "type/" + column,
                                words.proposalOfColumn(Headings.TYPE.in(language), column + 1),
                                "",
                                EntryInputs.valueTypes(language)),
                        state.input(
                                "text",
                                "choices/" + column,
                                words.proposalOfColumn(Headings.CHOICES.in(language), column + 1),
                                ""),
                        !state.get("optional/" + column).isEmpty(),
                        state.get("samples/" + column)))
                .toList();
        List<Input> where = List.of(
                inputs.factLists(),
                state.input("text", EntryInputs.NEW_LIST, words.factNewList(), words.factNewListHint()),
                inputs.decisions());
        return frame.show(
                DraftFrame.status(problem),
                BuilderTemplates::proposals,
                draft,
                new Proposals(state.seenJson(), where, columns),
                problem);
    }
}
