package allot.plan.own.chain;

import allot.base.Bilingual;
import allot.plan.Format;
import allot.plan.formula.Keyword;
import allot.plan.formula.ValueType.Sort;
import allot.plan.formula.Word;
import allot.plan.formula.steps.FormulaCompiler;
import allot.plan.own.Gives;
import allot.plan.own.Glossary;
import allot.plan.own.Headings;
import allot.plan.own.Place;
import allot.plan.own.Term;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What holds of a kind as a whole: what its steps give fits together, its fields differ, and nothing carried forms a cycle. */
record ChainChecks(StepChain chain, PlanFaults faults) {
    void check() {
        for (Step step : chain.steps()) {
            step.gives().forEach(gives -> faults.at(step.place().at(Headings.GIVES), () -> gives(step, gives)));
            step.uses().filter(use -> use.carried() >= 0).forEach(use -> carried(step, use));
        }
        fields();
    }

    private Step gives(Step step, Gives gives) {
        Slot slot = step.slot();
        Bilingual word = gives.keyword().words();
        if (gives.sort() == Sort.COUNT
                ? !Set.of(Format.COUNT, Format.NUMBER).contains(slot.term().format())
                : !slot.type().sort().servesAs(gives.sort())) {
            throw FormulaCompiler.fault(
                    "A step that gives \"%s\" must be %s.",
                    "Krok, który daje „%s”, musi mieć typ: %s.",
                    word,
                    gives.sort().words());
        }
        if (gives == Gives.OBSTACLE ? chain.isAllocation() : gives.isOfAllocation() && !chain.isAllocation()) {
            throw gives == Gives.OBSTACLE
                    ? FormulaCompiler.fault(
                            "An allocation has no obstacles. Use \"refusal\", or name another kind under Decision.",
                            "Przydział nie ma przeszkód. Użyj „odmowa” albo podaj inny rodzaj w kolumnie Decyzja.")
                    : FormulaCompiler.fault(
                            "Only an allocation has \"%s\". In another kind of decision, use \"shown\".",
                            "Tylko przydział ma „%s”. W innej decyzji użyj „pokazane”.", word);
        }
        if (gives.isOfAllocation() && chain.giving(gives).orElseThrow().slot().index() != slot.index()) {
            throw FormulaCompiler.fault(
                    "\"%s\" gives \"%s\" already, and only one step may.",
                    "„%s” daje już „%s”, a może to robić tylko jeden krok.",
                    chain.giving(gives).orElseThrow().slot().term().label(),
                    word);
        }
        Bilingual wanted = wantedLists(slot, gives);
        if (wanted != null) {
            throw FormulaCompiler.fault(
                    "A step that gives \"%s\" must be for %s.",
                    "Krok, który daje „%s”, musi dotyczyć: %s.", word, wanted);
        }
        if (gives == Gives.OUTCOME) {
            outcomes(slot);
        } else if (gives == Gives.POOL || gives == Gives.POOL_SIZE) {
            pools(slot, gives);
        }
        return step;
    }

    /** Null where the step's lists are right. */
    private @Nullable Bilingual wantedLists(Slot slot, Gives gives) {
        List<Integer> ofAward =
                chain.giving(Gives.AWARD).map(award -> award.slot().lists()).orElse(List.of(0));
        List<Integer> lists = slot.lists();
        return switch (gives) {
            case AWARD ->
                chain.isPersonal(slot)
                        ? null
                        : new Bilingual(
                                "participants, or participants and the list of pools",
                                "uczestników albo uczestników i listy pul");
            case OUTCOME ->
                ofAward.containsAll(lists)
                        ? null
                        : new Bilingual("the same lists as the award", "tych samych list co przydział");
            case POOL ->
                ofAward.size() == 1 && ofAward.containsAll(lists)
                        ? null
                        : new Bilingual("participants, and so must the award", "samych uczestników, tak jak przydział");
            case POOL_SIZE ->
                (ofAward.size() == 2
                                ? lists.equals(ofAward.subList(1, 2))
                                : lists.size() < 2 && !chain.isPersonal(slot))
                        ? null
                        : new Bilingual(
                                "each item of the list of pools, or for the case if there is one pool",
                                "każdej pozycji listy pul albo całej sprawy, gdy pula jest jedna");
            case EARNED, PROVISIONAL, OBSTACLE ->
                lists.isEmpty() ? null : new Bilingual("the whole case", "całej sprawy");
            case SHOWN, REFUSAL, WARNING -> null;
        };
    }

    private static void outcomes(Slot slot) {
        for (String choice : slot.type().choices()) {
            if (Word.of(choice)
                    .among(Keyword.OUTCOMES.stream().map(Keyword::en).toList())
                    .isEmpty()) {
                throw FormulaCompiler.fault(
                        "This step can give \"%s\", and an outcome is one of: %s.",
                        "Ten krok może dać „%s”, a rozstrzygnięcie to jedno z: %s.",
                        choice,
                        Keyword.listed(Keyword.OUTCOMES));
            }
        }
    }

    private void pools(Slot slot, Gives gives) {
        ItemList pools = chain.pools().orElse(null);
        boolean byPairs = chain.giving(Gives.AWARD)
                .map(award -> award.slot().lists().size() == 2)
                .orElse(true);
        if (pools != null
                && gives == Gives.POOL_SIZE
                && !byPairs
                && chain.giving(Gives.POOL).isEmpty()) {
            throw FormulaCompiler.fault(
                    "There are several pools, so another step must give each participant's \"pool\".",
                    "Pul jest kilka, więc inny krok musi dawać „pula” dla każdego uczestnika.");
        }
        if (gives == Gives.POOL
                && (slot.type().sort() == Sort.FLAG || slot.type().sort() == Sort.SEVERAL)) {
            throw FormulaCompiler.fault(
                    "A pool is named by a choice, a text or a number.", "Pulę nazywa wybór, tekst albo liczba.");
        }
    }

    /** A value for the item before cannot wait for a total over all the items, if that total needs this step. */
    private void carried(Step step, FormulaCompiler.Use use) {
        Set<List<Integer>> seen = new HashSet<>();
        Deque<List<Integer>> next = new ArrayDeque<>(List.of(List.of(
                use.value().slot(),
                use.over().contains(use.carried()) || !use.value().lists().contains(use.carried()) ? 1 : 0)));
        while (!next.isEmpty()) {
            List<Integer> reached = next.pop();
            boolean whole = reached.get(1) == 1;
            if (reached.get(0) == step.slot().index() && whole) {
                faults.add(
                        step.place(),
                        "\"%s\" needs this step for every item, so the two form a cycle. Carry only what follows from the items before.",
                        "„%s” potrzebuje tego kroku dla wszystkich pozycji, więc powstaje cykl. Przenoś tylko to, co wynika z wcześniejszych pozycji.",
                        chain.slots().get(use.value().slot()).term().label());
                return;
            }
            if (seen.add(reached)) {
                chain.stepOf(chain.slots().get(reached.get(0))).stream()
                        .flatMap(Step::uses)
                        .forEach(further -> next.push(List.of(
                                further.value().slot(), whole || further.over().contains(use.carried()) ? 1 : 0)));
            }
        }
    }

    private void fields() {
        Set<List<Object>> taken = new HashSet<>();
        List.of(Glossary.PERIOD, Glossary.AS_OF).forEach(field -> taken.add(List.of(List.of(), field)));
        if (chain.isAllocation()) {
            taken.addAll(List.of(List.of(List.of(), Glossary.PARTICIPANTS), List.of(List.of(0), "name")));
        }
        chain.lists().stream()
                .filter(list -> list.ofFacts() && !list.isParticipants())
                .forEach(list -> claim(taken, List.of(List.of(), list.term().field()), list.term()));
        chain.slots().stream()
                .filter(Slot::isFact)
                .filter(slot -> !chain.names().currency().isEmpty())
                .forEach(slot -> claim(taken, List.of(slot.lists(), slot.term().field()), slot.term()));
        chain.steps().stream()
                .filter(step -> step.gives().contains(Gives.SHOWN))
                .map(Step::slot)
                .forEach(slot ->
                        claim(taken, List.of(chain.isPersonal(slot), slot.term().field()), slot.term()));
    }

    private void claim(Set<List<Object>> taken, List<Object> field, Term term) {
        if (!taken.add(field)) {
            faults.add(
                    Place.of(
                            term.origin() == Term.Origin.STEP ? Place.STEPS : Place.FACTS,
                            term.entry(),
                            term.origin() == Term.Origin.LIST ? Headings.FOR_EACH : Headings.NAME),
                    "The JSON field \"%s\" is taken. Write another under Field. Every decision has period and asOf, and every participant an id and a name.",
                    "Pole JSON „%s” jest zajęte. Wpisz inne w kolumnie Pole. Każda decyzja ma period i asOf, a każdy uczestnik id i name.",
                    term.field());
        }
    }
}
