package allot.web.examples;

import allot.authoring.examples.Proposal;
import allot.authoring.examples.Proposal.Setting;
import allot.authoring.examples.Proposals;
import allot.authoring.examples.UnreachedRow;
import allot.base.Language;
import allot.plan.Wording;
import allot.plan.own.chain.Step;
import allot.web.messages.ExampleMessages;
import allot.web.messages.Messages;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The proposed cases in words, with none of the plan's answers. */
record ProposalsView(List<Section> sections, List<Question> rows, boolean complete) {

    record Section(String title, List<Question> questions) {}

    /** {@code context} is what all its cases share. */
    record Question(String title, String context, String clause, List<Case> cases) {}

    record Case(String key, String words) {}

    static ProposalsView of(Proposals proposals, Wording wording) {
        ExampleMessages messages = Messages.examples(wording.language());
        Map<Proposals.Sort, List<Question>> bySort = proposals.topics().stream()
                .collect(Collectors.groupingBy(
                        Proposals.Topic::sort,
                        TreeMap::new,
                        Collectors.mapping(topic -> question(topic, wording), Collectors.toList())));
        return new ProposalsView(
                bySort.entrySet().stream()
                        .map(sort -> new Section(
                                switch (sort.getKey()) {
                                    case THRESHOLD -> messages.proposalsThresholds();
                                    case DAY -> messages.proposalsDays();
                                    case CHOICE -> messages.proposalsChoices();
                                },
                                sort.getValue()))
                        .toList(),
                proposals.rows().entrySet().stream()
                        .map(row -> question(row.getKey(), row.getValue(), wording))
                        .toList(),
                proposals.complete());
    }

    static String origin(Proposal proposal, Language language) {
        ExampleMessages messages = Messages.examples(language);
        String from = proposal.from().in(language);
        return proposal.trimmed() ? messages.proposalsAsWithFewer(from) : messages.proposalsAs(from);
    }

    static String place(UnreachedRow row, Wording wording) {
        Language language = wording.language();
        return Messages.common(language)
                .placeAndRow(wording.plan().vocabulary().title(row.table().id()).in(language), row.index() + 1);
    }

    public boolean none() {
        return sections.isEmpty() && rows.stream().allMatch(row -> row.cases().isEmpty());
    }

    private static Question question(UnreachedRow row, Optional<Proposal> found, Wording wording) {
        return new Question(
                place(row, wording),
                row.conditions(wording.plan(), wording.language()),
                row.row().clause(),
                found.map(proposal -> new Case(proposal.key(), proposal.words(wording))).stream()
                        .toList());
    }

    private static Question question(Proposals.Topic topic, Wording wording) {
        Language language = wording.language();
        Predicate<Setting> varied =
                setting -> setting.slot().index() == topic.fact().index();
        Proposal first = topic.cases().get(0);
        List<Setting> shared = first.changes().stream()
                .filter(varied.negate())
                .filter(setting ->
                        topic.cases().stream().allMatch(each -> each.changes().contains(setting)))
                .toList();
        String fact = topic.fact().term().label().in(language);
        Step step = topic.step();
        return new Question(
                step == null
                        ? fact
                        : Messages.examples(language)
                                .proposalsTurnsOn(step.slot().term().label().in(language), fact),
                origin(first, language) + " "
                        + shared.stream()
                                .map(setting -> setting.words(wording) + "; ")
                                .collect(Collectors.joining())
                        + first.changes().stream()
                                .filter(varied)
                                .map(setting -> setting.subject(language))
                                .findFirst()
                                .orElse(fact)
                        + ":",
                step == null ? "" : step.clause(),
                topic.cases().stream()
                        .map(each -> new Case(
                                each.key(),
                                each.changes().stream()
                                        .filter(setting -> !shared.contains(setting))
                                        .map(setting -> varied.test(setting)
                                                ? wording.value(setting.slot().key(), setting.value())
                                                : setting.words(wording))
                                        .collect(Collectors.collectingAndThen(
                                                Collectors.joining("; "),
                                                words -> words.isEmpty() ? each.words(wording) : words))))
                        .toList());
    }
}
