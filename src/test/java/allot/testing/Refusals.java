package allot.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import allot.base.Refusal;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Asserts a refusal by its stable code, never by its wording. */
public final class Refusals {
    private Refusals() {}

    public static void assertRefused(String code, ThrowingCallable call) {
        assertThatThrownBy(call)
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.code()).isEqualTo(code));
    }
}
