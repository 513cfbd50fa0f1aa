package allot.files.documents;

import static org.assertj.core.api.Assertions.assertThat;

import allot.base.Language;
import allot.plan.Vocabulary;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberWordsTest {
    private final NumberWords polish = new NumberWords(Language.PL);
    private final NumberWords english = new NumberWords(Language.EN);

    @ParameterizedTest
    @CsvSource({
        "0, zero, zero",
        "1000, tysiąc, one thousand",
        "12000, dwanaście tysięcy, twelve thousand",
        "21001, dwadzieścia jeden tysięcy jeden, twenty-one thousand one",
        "22512, dwadzieścia dwa tysiące pięćset dwanaście, twenty-two thousand five hundred twelve",
        "112000, sto dwanaście tysięcy, one hundred twelve thousand",
        "5002000, pięć milionów dwa tysiące, five million two thousand",
        "3000000000, trzy miliardy, three billion",
        "-0.05, minus zero przecinek zero pięć, minus zero point zero five"
    })
    void numbers(BigDecimal number, String pl, String en) {
        assertThat(List.of(polish.number(number), english.number(number))).containsExactly(pl, en);
    }

    @ParameterizedTest
    @CsvSource({
        "1.01, PLN, jeden złoty jeden grosz",
        "22.22, PLN, dwadzieścia dwa złote dwadzieścia dwa grosze",
        "112.50, PLN, sto dwanaście złotych pięćdziesiąt groszy",
        "21, PLN, dwadzieścia jeden złotych",
        "0.125, PLN, zero przecinek jeden dwa pięć złotego",
        "2.05, EUR, dwa EUR 05/100"
    })
    void amounts(BigDecimal amount, String currency, String words) {
        assertThat(polish.money(amount, currency)).isEqualTo(words);
    }

    @ParameterizedTest
    @CsvSource({
        "1, jedna akcja",
        "2, dwie akcje",
        "21, dwadzieścia jeden akcji",
        "101, sto jeden akcji",
        "1001, tysiąc jeden akcji",
        "2002, dwa tysiące dwie akcje"
    })
    void aNumeralAgreesWithItsNoun(long count, String words) {
        assertThat(polish.counted(count, new Vocabulary.Noun("share", "shares", "akcja", "akcje", "akcji")))
                .isEqualTo(words);
    }
}
