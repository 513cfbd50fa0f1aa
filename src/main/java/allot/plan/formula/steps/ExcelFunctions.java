package allot.plan.formula.steps;

import allot.base.Bilingual;
import allot.plan.formula.CellScanner;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What to write in place of the functions that someone who knows Excel will try first, in either of its languages. */
final class ExcelFunctions {
    private static final Map<String, Bilingual> INSTEAD = new HashMap<>();

    static {
        instead(
                "sum sumif sumifs sumproduct suma suma.jezeli suma.iloczynow",
                "sum over participants ([Name]; test), or [One] + [Other]",
                "suma po uczestnicy ([Nazwa]; warunek) albo [Jedna] + [Druga]");
        instead(
                "average averageif srednia srednia.jezeli",
                "mean over participants ([Name]; test)",
                "średnia po uczestnicy ([Nazwa]; warunek)");
        instead(
                "count counta countif countifs ile.liczb ile.niepustych licz.jezeli licz.warunki",
                "count over participants (test)",
                "policz po uczestnicy (warunek)");
        instead(
                "rank rank.eq pozycja",
                "1 + count over participants ([Name] > own ([Name]))",
                "1 + policz po uczestnicy ([Nazwa] > własna ([Nazwa]))");
        instead(
                "vlookup xlookup lookup index wyszukaj.pionowo x.wyszukaj wyszukaj indeks",
                "a table, or pick from a list ([Name]; test)",
                "tabelę albo wybierz z lista ([Nazwa]; warunek)");
        instead(
                "ifs switch warunki przelacz",
                "a table, with a row for each case",
                "tabelę, z wierszem dla każdego przypadku");
        instead("and oraz", "one test and another", "jeden warunek i drugi");
        instead("or lub", "one test or another", "jeden warunek lub drugi");
        instead("isblank czy.pusta", "[Name] is not given", "[Nazwa] nie jest podane");
        instead(
                "iferror jezeli.blad",
                "first given ([Name]; 0), or if (test; one; other)",
                "pierwsza podana ([Nazwa]; 0) albo jeżeli (warunek; jedna; druga)");
        instead("today now dzis teraz", "[As of], the day of the decision", "[Stan na dzień], czyli datę decyzji");
        instead(
                "datedif yearfrac days dni data.roznica czesc.roku",
                "days between, full months between or full years between ([From]; [To])",
                "dni między, pełne miesiące między albo pełne lata między ([Od]; [Do])");
        instead("edate nr.ser.daty", "[Day] + 3 months", "[Data] + 3 miesiące");
        instead(
                "eomonth nr.ser.ost.dn.mies",
                "date (year of ([Day]); month of ([Day]); 1) + 1 month − 1 day",
                "data (rok z ([Data]); miesiąc z ([Data]); 1) + 1 miesiąc − 1 dzień");
        instead("workday dzien.roboczy", "[Day] + 10 working days", "[Data] + 10 dni roboczych");
        instead(
                "int trunc zaokr.dol zaokr.w.dol zaokr.do.calk liczba.calk",
                "round down (number), or round towards zero (number)",
                "zaokrąglij w dół (liczba) albo zaokrąglij do zera (liczba)");
        instead(
                "zaokr.gora zaokr.w.gore",
                "round up (number), or round away from zero (number)",
                "zaokrąglij w górę (liczba) albo zaokrąglij od zera (liczba)");
        instead("zaokr", "round (number; decimals)", "zaokrąglij (liczba; miejsca)");
    }

    private ExcelFunctions() {}

    static Optional<Bilingual> insteadOf(String function) {
        return Optional.ofNullable(INSTEAD.get(CellScanner.fold(function)));
    }

    private static void instead(String functions, String en, String pl) {
        Stream.of(functions.split(" ")).forEach(function -> INSTEAD.put(function, new Bilingual(en, pl)));
    }
}
