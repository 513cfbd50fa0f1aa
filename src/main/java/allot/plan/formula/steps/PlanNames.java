package allot.plan.formula.steps;

import allot.base.Language;
import allot.plan.Format;
import java.util.List;
import java.util.Optional;

/** What a formula is read and worded with. A formula holds each value and list by its key. */
public interface PlanNames {
    /** The plan's own, which settles how its numbers are written. */
    Language language();

    /** Its ISO code; empty where the plan has none. */
    String currency();

    /** The key of the value with that name. */
    Optional<String> value(String typed);

    Optional<String> list(String typed);

    List<String> valueNames();

    List<String> listNames();

    /** A name that reads back as this key. */
    String label(String key, Language language);

    Format format(String key);

    /** All that the value can be; none where it may be any text, or is no text. */
    List<String> choices(String key);

    String choiceLabel(String choice, Language language);
}
