package allot.access;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.NullAndEmptySource;
import org.junit.jupiter.params.provider.ValueSource;

class BrowserSessionTest {

    @ParameterizedTest
    @ValueSource(strings = {"/", "/decisions/7?language=pl&a=%20#trace"})
    void anAddressOnThisServerIsKept(String next) {
        assertThat(BrowserSession.localPath(next)).isEqualTo(next);
    }

    @ParameterizedTest
    @NullAndEmptySource
    @ValueSource(
            strings = {
                "https://other.invalid",
                "//other.invalid",
                "/\\other.invalid",
                "/\t/other.invalid",
                "/a\r\nb: c",
                "/%",
                "a"
            })
    void anyOtherLeadsHome(String next) {
        assertThat(BrowserSession.localPath(next)).isEqualTo("/");
    }
}
