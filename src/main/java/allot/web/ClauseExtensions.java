package allot.web;

import allot.base.notation.ClauseNumbers;
import io.quarkus.qute.TemplateExtension;

/** What templates may ask of a clause's id. */
@TemplateExtension
final class ClauseExtensions {
    private ClauseExtensions() {}

    /** The stylesheet puts the section sign before it, and one that came through the API may have its own. */
    static String withoutSign(String id) {
        return ClauseNumbers.bare(id);
    }
}
