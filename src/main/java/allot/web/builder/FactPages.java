package allot.web.builder;

import static allot.access.Roles.ADMIN;
import static allot.access.Roles.COMPLIANCE;
import static allot.access.Roles.LEGAL;

import allot.authoring.Draft;
import allot.authoring.DraftFaults;
import allot.authoring.merge.ConflictChoices;
import allot.authoring.steps.EntryEdits;
import allot.authoring.steps.EntryList;
import allot.authoring.steps.EntryPart;
import allot.authoring.steps.EntryText;
import allot.authoring.steps.FormMerge;
import allot.authoring.steps.Outline;
import allot.authoring.steps.StepEdits;
import allot.base.Refusal;
import allot.plan.Plan;
import allot.plan.formula.Keyword;
import allot.web.Links;
import allot.web.Pages;
import allot.web.Submission;
import allot.web.builder.cards.Cards;
import allot.web.builder.cards.EntryCard;
import allot.web.builder.cards.Note;
import allot.web.builder.cards.StepsAddress;
import allot.web.drafts.DraftFrame;
import allot.web.messages.BuilderMessages;
import allot.web.messages.Messages;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

/** The facts of a draft of an own plan, with the form that adds or changes one beside them. */
@Path("/drafts")
@RolesAllowed({LEGAL, ADMIN})
public class FactPages {
    private final DraftFrame frame;
    private final Pages pages;
    private final StepsScreen screen;
    private final StepEdits edits;

    /** {@code form} is null for a reader who may change nothing. */
    record FactList(List<FactGroup> groups, @Nullable EntryForm form) {}

    /** The facts of one list, or of the case, in some kinds of decision. The first fact of a list of its own is its key. */
    record FactGroup(String heading, boolean keyed, List<EntryCard> facts) {}

    FactPages(DraftFrame frame, Pages pages, StepsScreen screen, StepEdits edits) {
        this.frame = frame;
        this.pages = pages;
        this.screen = screen;
        this.edits = edits;
    }

    /** The address may name a fact to change, or what the form for a new one starts with. */
    @GET
    @Path("{id}/facts")
    @RolesAllowed({LEGAL, COMPLIANCE, ADMIN})
    public Response facts(@PathParam("id") String id) {
        Draft draft = frame.draft(id);
        Plan plan = frame.plan(draft);
        if (plan.own() == null) {
            return Pages.goTo(DraftFrame.address(draft.id()));
        }
        Outline outline = new Outline(plan);
        FormState state = FormState.opened(stored(outline));
        String kind = outline.own().file().kinds().getOrDefault(pages.parameter("kind"), "");
        return show(
                draft,
                outline,
                edited(outline).isPresent()
                        ? state
                        : state.with("name", pages.parameter("name"))
                                .with("forEach", pages.parameter("list"))
                                .with("decision", kind),
                null);
    }

    @POST
    @Path("{id}/facts")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response change(@PathParam("id") String id, MultipartFormDataInput input) {
        Submission sent = new Submission(input);
        Draft draft = frame.draft(id);
        Plan plan = StepEdits.requireBuildable(frame.plan(draft));
        boolean moves = sent.action().contains(":");
        FormState state = moves ? FormState.opened(stored(new Outline(plan))) : FormState.sent(sent);
        if (sent.action().equals("translate")) {
            return show(draft, new Outline(plan), state, null);
        }
        String address = DraftFrame.address(draft.id()) + "/facts";
        return frame.merging(
                id,
                sent,
                choices -> Pages.goTo(edits.save(
                        id, frame.caller(), outline -> act(outline, address, state, choices, sent.action()))),
                refusal -> {
                    Draft now = frame.draft(id);
                    return show(now, new Outline(frame.plan(now)), state.refused(refusal, frame.language()), refusal);
                });
    }

    /** The list that the form chose, or the new one that it names. */
    static String list(FormState state) {
        if (!state.get("forEach").equals(";")) {
            return state.get("forEach");
        }
        if (state.get(EntryInputs.NEW_LIST).isBlank()) {
            throw DraftFaults.at("/" + EntryInputs.NEW_LIST, "Name the new list.", "Nazwij nową listę.");
        }
        return state.get(EntryInputs.NEW_LIST);
    }

    /** Gives the address to go on to. After a new fact, the form is ready for another of the same list. */
    private String act(Outline outline, String address, FormState state, ConflictChoices choices, String action) {
        EntryEdits entries = new EntryEdits(outline);
        String id = pages.parameter("edit");
        List<String> move = List.of(action.split(":", -1));
        if (move.size() == 3) {
            entries.move(move.get(1), move.get(2), move.get(0).equals("up"));
            return address + "#" + move.get(1);
        }
        if (action.equals("remove")) {
            entries.remove(id, new FormMerge(withoutNewList(state.seen()), Map.of(), choices));
            return address;
        }
        Map<String, String> typed =
                withoutNewList(state.with("forEach", list(state)).typed());
        typed.compute("decision", (field, kinds) -> kinds == null || Keyword.ALLOCATION.matches(kinds) ? "" : kinds);
        if (!id.isEmpty()) {
            return entries.changeOrRestore(id, new FormMerge(state.seen(), typed, choices))
                    .map(fact -> address + "#" + outline.id(fact))
                    .orElse(address);
        }
        EntryText added = entries.add(EntryList.FACTS, typed, "");
        return Links.with(
                Links.with(
                        Links.with(address, "list", added.get(EntryPart.FOR_EACH)),
                        "kind",
                        added.kinds().get(0)),
                "added",
                outline.id(added));
    }

    private static Map<String, String> withoutNewList(Map<String, String> fields) {
        Map<String, String> rest = new LinkedHashMap<>(fields);
        rest.remove(EntryInputs.NEW_LIST);
        return rest;
    }

    private Optional<EntryText> edited(Outline outline) {
        return outline.entry(pages.parameter("edit")).filter(entry -> entry.list() == EntryList.FACTS);
    }

    private Map<String, String> stored(Outline outline) {
        EntryEdits entries = new EntryEdits(outline);
        Map<String, String> fields =
                edited(outline).map(entries::fields).orElseGet(() -> entries.blank(EntryList.FACTS));
        fields.put(EntryInputs.NEW_LIST, "");
        return fields;
    }

    private Response show(Draft draft, Outline outline, FormState state, @Nullable Refusal problem) {
        Cards cards = new Cards(
                outline,
                new StepsAddress(
                        draft.id(), outline.plan().kinds().keySet().iterator().next(), ""),
                frame.language(),
                null);
        boolean builds = screen.builds(draft, outline.plan());
        Map<List<String>, List<EntryText>> groups = outline.entries(EntryList.FACTS).stream()
                .sorted(Comparator.comparing((EntryText fact) -> fact.get(EntryPart.DECISION))
                        .thenComparing(fact -> !fact.lists().isEmpty()))
                .collect(Collectors.groupingBy(
                        fact -> List.of(fact.get(EntryPart.DECISION), fact.get(EntryPart.FOR_EACH)),
                        LinkedHashMap::new,
                        Collectors.toList()));
        FactList list = new FactList(
                groups.values().stream()
                        .map(facts -> group(cards, facts, builds))
                        .toList(),
                builds ? form(cards, state) : null);
        return frame.show(DraftFrame.status(problem), BuilderTemplates::facts, draft, list, problem);
    }

    private FactGroup group(Cards cards, List<EntryText> facts, boolean builds) {
        EntryText first = facts.get(0);
        String kinds = cards.outline().plan().kinds().size() == 1
                        && first.isOf(cards.address().kindId())
                ? ""
                : first.decisions().stream()
                        .map(kind -> cards.said(List.of(Keyword.ALLOCATION), kind))
                        .collect(Collectors.joining(", ", "", ": "));
        IntFunction<String> id = at -> builds && at >= 0 && at < facts.size() ? cards.id(facts.get(at)) : "";
        return new FactGroup(
                StringUtils.capitalize(kinds + cards.forEach(first.lists())),
                first.lists().stream().anyMatch(list -> !Keyword.PARTICIPANTS.matches(list)),
                IntStream.range(0, facts.size())
                        .mapToObj(at -> cards.card(
                                facts.get(at),
                                new EntryCard.Tools(
                                        builds ? Links.with(cards.address().facts(), "edit", id.apply(at)) : "",
                                        "",
                                        "",
                                        id.apply(at - 1),
                                        id.apply(at + 1),
                                        id.apply(at).equals(pages.parameter("added")) && builds ? "added" : ""),
                                builds))
                        .toList());
    }

    private EntryForm form(Cards cards, FormState typed) {
        BuilderMessages words = Messages.builder(cards.language());
        EntryText fact = edited(cards.outline()).orElse(null);
        FormState state = typed;
        for (EntryPart part : EntryList.FACTS.parts()) {
            for (Note note : fact == null ? List.<Note>of() : cards.notes(fact, part)) {
                state = state.noting(part.member(), note);
            }
        }
        EntryInputs inputs = new EntryInputs(cards, state);
        boolean busy = fact != null
                || !pages.parameter("added").isEmpty()
                || !state.get("name").isEmpty()
                || cards.outline().entries(EntryList.FACTS).isEmpty();
        return new EntryForm(
                fact == null ? words.factsNew() : words.factsEdit(fact.name()),
                Links.with(cards.address().facts(), "edit", fact == null ? "" : cards.id(fact)),
                cards.address().facts(),
                state.seenJson(),
                inputs.fact(),
                inputs.moreOfFact(),
                null,
                "",
                "",
                fact == null ? "" : words.editorRemoveQuestion(),
                List.of(),
                busy ? "f-name" : "");
    }
}
