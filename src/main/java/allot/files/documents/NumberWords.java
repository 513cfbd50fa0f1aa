package allot.files.documents;

import allot.base.Bilingual;
import allot.base.Language;
import allot.base.notation.Money;
import allot.plan.Vocabulary;
import com.ibm.icu.text.RuleBasedNumberFormat;
import java.math.BigDecimal;
import java.util.Locale;

/** Numbers and amounts in words, as a deed repeats them. Polish is in the nominative. */
final class NumberWords {
    private static final Vocabulary.Noun ZLOTY = new Vocabulary.Noun("złoty", "złotys", "złoty", "złote", "złotych");
    private static final Vocabulary.Noun GROSZ = new Vocabulary.Noun("grosz", "groszy", "grosz", "grosze", "groszy");

    private final Language language;
    private final RuleBasedNumberFormat rules;

    NumberWords(Language language) {
        this.language = language;
        this.rules = new RuleBasedNumberFormat(Locale.forLanguageTag(language.tag()), RuleBasedNumberFormat.SPELLOUT);
    }

    /** Decimals are read digit by digit, so that none is lost. */
    String number(BigDecimal number) {
        String[] parts = number.abs().stripTrailingZeros().toPlainString().split("\\.", -1);
        StringBuilder words = new StringBuilder(sign(number)).append(whole(Long.parseLong(parts[0]), ""));
        if (parts.length > 1) {
            words.append(language == Language.PL ? " przecinek" : " point");
            parts[1].chars().forEach(digit -> words.append(' ').append(whole(digit - '0', "")));
        }
        return words.toString();
    }

    /** The numeral agrees with its noun: "dwie akcje", but "dwa warranty". */
    String counted(long count, Vocabulary.Noun noun) {
        return sign(BigDecimal.valueOf(count)) + whole(Math.abs(count), noun.jeden()) + " "
                + noun.after(count, language);
    }

    String percent(BigDecimal number) {
        boolean whole = number.stripTrailingZeros().scale() <= 0;
        return number(number) + new Bilingual(" per cent", whole ? " procent" : " procenta").in(language);
    }

    String money(BigDecimal amount, String currency) {
        boolean zloty = currency.equals(Money.ZLOTY);
        if (amount.stripTrailingZeros().scale() > 2) {
            return number(amount) + " " + (zloty ? new Bilingual("złotys", "złotego").in(language) : currency);
        }
        long whole = amount.abs().longValue();
        int hundredths =
                amount.abs().remainder(BigDecimal.ONE).movePointRight(2).intValueExact();
        if (!zloty) {
            return sign(amount) + whole(whole, "") + " " + currency
                    + (hundredths == 0 ? "" : String.format(Locale.ROOT, " %02d/100", hundredths));
        }
        String and = language == Language.PL ? " " : " and ";
        return sign(amount) + counted(whole, ZLOTY) + (hundredths == 0 ? "" : and + counted(hundredths, GROSZ));
    }

    private String whole(long number, String noun) {
        if (language == Language.EN) {
            return rules.format(number, "%spellout-cardinal");
        }
        String head = noun.split(" ", -1)[0];
        String gender = head.endsWith("a") ? "feminine" : head.matches(".*[oe]") ? "neuter" : "masculine";
        return rules.format(number, "%spellout-cardinal-" + gender);
    }

    private static String sign(BigDecimal number) {
        return number.signum() < 0 ? "minus " : "";
    }
}
