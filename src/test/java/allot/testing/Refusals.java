package allot.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import allot.base.Refusal;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Asserts a refusal by its stable code. */
public final class Refusals {
    private Refusals() {}

    public static void assertRefused(String code, ThrowingCallable call) {
        assertThatThrownBy(call)
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.code()).isEqualTo(code));
    }

    /** For a code with many causes: any exception in a rule is {@code undecidable}, so that alone proves little. */
    public static void assertRefused(String code, String cause, ThrowingCallable call) {
        assertThatThrownBy(call)
                .hasMessageContaining(cause)
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.code()).isEqualTo(code));
    }
}
