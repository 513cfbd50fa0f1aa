package allot.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IsoDayTest {

    @Test
    void everyDayOfALeapYearIsReadAndWordedAsJavaWould() {
        LocalDate.of(2020, 1, 1).datesUntil(LocalDate.of(2021, 1, 1)).forEach(day -> {
            assertThat(IsoDay.parse(day.toString())).isEqualTo(day);
            for (Language language : Language.values()) {
                assertThat(language.day(day))
                        .isEqualTo(day.format(
                                DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.forLanguageTag(language.tag()))));
            }
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2021-02-29",
                "2021-13-01",
                "2021-00-10",
                "2021-4-30",
                "2021-+4-30",
                "2021/04/30",
                "２０２１-04-30",
                ""
            })
    void whatIsNoDayIsRefused(String text) {
        assertThatThrownBy(() -> IsoDay.parse(text)).isInstanceOf(DateTimeParseException.class);
    }
}
