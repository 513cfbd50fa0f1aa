package allot.web.builder;

import allot.authoring.steps.EntryList;
import allot.authoring.steps.EntryText;
import allot.plan.formula.Keyword;
import allot.plan.own.Gives;
import allot.plan.own.chain.StepChain;
import allot.web.Links;
import allot.web.builder.cards.Cards;
import allot.web.builder.cards.EntryCard;
import allot.web.builder.cards.EntryCard.Link;
import allot.web.builder.cards.Note;
import allot.web.builder.cards.StepsAddress;
import allot.web.messages.Messages;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * The Steps page: one kind of decision from top to bottom, with at most one form open.
 *
 * @param builds whether the reader may change it
 * @param unfinished the entries that have a fault
 * @param todo what the kind still lacks as a whole
 * @param keeps the address that an open form is sent to; empty where none is open
 */
record StepList(
        StepsAddress address,
        boolean builds,
        List<Input.Offer> kinds,
        ShownExample example,
        List<EntryCard> facts,
        Part steps,
        Part movements,
        List<Link> unfinished,
        String todo,
        List<Completions.Completion> completions,
        String keeps) {

    /** Cards, with the open form between them if it belongs here. That has the {@code anchor} of the card that it stands in for. */
    record Part(
            List<EntryCard> above,
            @Nullable EntryForm form,
            @Nullable GridForm grid,
            String anchor,
            List<EntryCard> below) {
        public boolean empty() {
            return above.isEmpty() && below.isEmpty() && form == null && grid == null;
        }
    }

    /**
     * The form that is open, and its place.
     *
     * @param replaces the id of the entry whose card it stands in for, if the plan that is shown has it
     * @param after otherwise, the id of the entry that it follows
     */
    record OpenForm(
            EntryList list,
            String replaces,
            String after,
            @Nullable EntryForm form,
            @Nullable GridForm grid) {
        String action() {
            return form != null ? form.action() : Objects.requireNonNull(grid).action();
        }
    }

    /** {@code moved} is the id of an entry, a colon, and which way it has just been moved. */
    static StepList of(Cards cards, ShownExample example, boolean builds, @Nullable OpenForm open, String moved) {
        StepsAddress address = cards.address();
        Map<String, String> kinds =
                new LinkedHashMap<>(cards.outline().own().file().kinds());
        kinds.putIfAbsent(address.kindId(), address.kind());
        Listing listing = new Listing(cards, builds, open, moved);
        Part steps = listing.part(EntryList.STEPS);
        StepChain chain = cards.chain();
        boolean noAward = chain != null
                && chain.isAllocation()
                && !chain.steps().isEmpty()
                && chain.giving(Gives.AWARD).isEmpty();
        Part facts = listing.part(EntryList.FACTS);
        Part movements = listing.part(EntryList.MOVEMENTS);
        List<Link> unfinished = Stream.of(facts, steps, movements)
                .flatMap(part -> Stream.concat(part.above().stream(), part.below().stream()))
                .filter(card -> card.faulty()
                        || (card.table() != null && card.table().allNotes().anyMatch(Note::fault)))
                .map(card -> new Link(card.name(), "#" + card.id(), ""))
                .toList();
        return new StepList(
                address,
                builds,
                kinds.entrySet().stream()
                        .map(kind -> new Input.Offer(
                                new StepsAddress(address.draft(), kind.getKey(), "").page(),
                                StringUtils.capitalize(cards.said(List.of(Keyword.ALLOCATION), kind.getValue())),
                                kind.getKey().equals(address.kindId())))
                        .toList(),
                example,
                facts.above(),
                steps,
                movements,
                unfinished,
                noAward && builds ? Messages.builder(cards.language()).stepsNoAward() : "",
                open == null ? List.of() : Completions.of(cards),
                open == null ? "" : open.action());
    }

    private record Listing(
            Cards cards, boolean builds, @Nullable OpenForm open, String moved) {
        Part part(EntryList list) {
            List<EntryText> entries = cards.outline().entries(list).stream()
                    .filter(entry -> entry.isOf(cards.address().kindId()))
                    .toList();
            List<String> ids = entries.stream().map(cards::id).toList();
            OpenForm here = open != null && open.list() == list ? open : null;
            int place = here == null
                    ? ids.size()
                    : ids.contains(here.replaces())
                            ? ids.indexOf(here.replaces())
                            : here.after().equals(StepsAddress.TOP)
                                    ? 0
                                    : ids.contains(here.after()) ? ids.indexOf(here.after()) + 1 : ids.size();
            int next = here != null && ids.contains(here.replaces()) ? place + 1 : place;
            IntFunction<EntryCard> card = at -> cards.card(entries.get(at), tools(entries.get(at), ids, at), builds);
            return new Part(
                    IntStream.range(0, place).mapToObj(card).toList(),
                    here == null ? null : here.form(),
                    here == null ? null : here.grid(),
                    next > place ? ids.get(place) : "",
                    IntStream.range(next, ids.size()).mapToObj(card).toList());
        }

        private EntryCard.Tools tools(EntryText entry, List<String> ids, int at) {
            String id = ids.get(at);
            if (!builds || entry.list() == EntryList.FACTS) {
                return new EntryCard.Tools(
                        builds ? Links.with(cards.address().facts(), "edit", id) : "", "", "", "", "", "");
            }
            boolean moves = open == null;
            return new EntryCard.Tools(
                    cards.address().with("edit", id) + "#editor",
                    entry.table().flatMap(cards.outline()::table).isPresent()
                            ? cards.address().with("table", id) + "#editor"
                            : "",
                    moves && entry.list() == EntryList.STEPS ? cards.address().adding("step", id) + "#editor" : "",
                    moves && at > 0 ? ids.get(at - 1) : "",
                    moves && at + 1 < ids.size() ? ids.get(at + 1) : "",
                    moved.startsWith(id + ":") ? moved.substring(id.length() + 1) : "");
        }
    }
}
