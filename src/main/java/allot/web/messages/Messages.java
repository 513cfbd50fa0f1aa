package allot.web.messages;

import allot.base.Language;
import io.quarkus.qute.i18n.Localized;
import io.quarkus.qute.i18n.MessageBundles;

/** The message bundles, for a text that Java puts together. A template names one itself, as in {@code {common:save}}. */
public final class Messages {

    private Messages() {}

    public static CommonMessages common(Language language) {
        return bundle(CommonMessages.class, language);
    }

    public static SiteMessages site(Language language) {
        return bundle(SiteMessages.class, language);
    }

    public static PlanMessages plan(Language language) {
        return bundle(PlanMessages.class, language);
    }

    public static FormMessages form(Language language) {
        return bundle(FormMessages.class, language);
    }

    public static DecisionMessages decision(Language language) {
        return bundle(DecisionMessages.class, language);
    }

    public static ClauseMessages clauses(Language language) {
        return bundle(ClauseMessages.class, language);
    }

    public static ExampleMessages examples(Language language) {
        return bundle(ExampleMessages.class, language);
    }

    public static RegisterMessages register(Language language) {
        return bundle(RegisterMessages.class, language);
    }

    public static DraftMessages draft(Language language) {
        return bundle(DraftMessages.class, language);
    }

    public static EditorMessages editor(Language language) {
        return bundle(EditorMessages.class, language);
    }

    public static BuilderMessages builder(Language language) {
        return bundle(BuilderMessages.class, language);
    }

    public static CompletionMessages completion(Language language) {
        return bundle(CompletionMessages.class, language);
    }

    private static <T> T bundle(Class<T> type, Language language) {
        return MessageBundles.get(type, Localized.Literal.of(language.tag()));
    }
}
