package allot.web.imports;

import allot.base.Bilingual;
import allot.base.Json;
import allot.base.Language;
import allot.base.Refusal;
import allot.base.Spelling;
import allot.base.notation.Words;
import allot.engine.facts.ImportWarning;
import allot.files.imports.prices.MeanPrice;
import allot.files.imports.prices.PriceFact;
import allot.files.imports.prices.PriceImport;
import allot.files.imports.prices.PriceQuery.Basis;
import allot.files.sheet.Spreadsheet;
import allot.plan.Plan;
import allot.web.Submission;
import allot.web.Submission.Upload;
import allot.web.form.FactsForm;
import allot.web.messages.Messages;
import java.math.BigDecimal;
import java.time.MonthDay;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Fills a mean share price from files of quotes. Where they give only closing prices, their mean is offered, and goes
 * into the form with its basis once it is accepted.
 */
public final class PriceUpload {
    private static final int MOST_YEARS = 6;
    private static final String YEAR = "(?:19|2[01])[0-9]{2}";
    private static final Pattern OFFER = Pattern.compile("(" + YEAR + ")=([0-9]{1,20}\\.[0-9]{1,20})");

    private final Plan plan;
    private final String pointer;
    private final PriceFact fact;
    private final List<Preview> previews = new ArrayList<>();
    private final List<String> offers = new ArrayList<>();
    private final List<ImportWarning> offerWarnings = new ArrayList<>();
    private String years = "";
    private String instrument = "";

    PriceUpload(Plan plan, String pointer, PriceFact fact) {
        this.plan = plan;
        this.pointer = pointer;
        this.fact = fact;
    }

    public String pointer() {
        return pointer;
    }

    public List<Preview> previews() {
        return previews;
    }

    /** Means of closing prices that wait to be accepted, each as {@code year=price}. */
    public List<String> offers() {
        return offers;
    }

    /** They wait with the offers. */
    public List<ImportWarning> offerWarnings() {
        return offerWarnings;
    }

    public String years() {
        return years;
    }

    public String instrument() {
        return instrument;
    }

    public Bilingual purpose() {
        return Bilingual.in(language -> Messages.form(language)
                .pricesPurpose(
                        plan.vocabulary().label(fact.name()).in(language),
                        words(fact.from(), language),
                        words(fact.to(), language)));
    }

    void read(Submission sent, FactsForm form) {
        years = sent.value("years:" + pointer).strip();
        instrument = sent.value("instrument:" + pointer).strip();
        List<String> offered = sent.values("offer:" + pointer);
        List<ImportWarning> theirWarnings = ImportWarning.all(
                sent.values("offer-warning:" + pointer).stream().map(Json::read));
        if (sent.action().equals("accept:" + pointer)) {
            accept(offered, form);
            form.addImportWarnings(theirWarnings);
        } else if (sent.action().equals("decline:" + pointer)) {
            previews.add(Preview.said("good", notImported(), List.of()));
        } else {
            offered.stream().filter(OFFER.asMatchPredicate()).limit(MOST_YEARS).forEach(offers::add);
            offerWarnings.addAll(theirWarnings);
        }
        List<String> waiting = List.copyOf(offers);
        try {
            List<Upload> files = sent.uploads("quotes:" + pointer, Spreadsheet.MOST_BYTES);
            if (!files.isEmpty()) {
                wanted(form).forEach(year -> read(year, files, form));
            } else if (sent.action().equals("import:" + pointer)) {
                throw unusable(
                        Bilingual.in(language -> Messages.common(language).chooseFileFirst()));
            }
        } catch (Refusal refusal) {
            previews.add(Preview.refused(notImported(), refusal));
        }
        if (previews.isEmpty() && !waiting.isEmpty()) {
            // Otherwise the price in the table would decide, though the person has just read in another.
            previews.add(Preview.said(
                    "warn",
                    Bilingual.in(language -> Messages.form(language).pricesStillWaiting()),
                    waiting.stream().map(PriceUpload::offerWords).toList()));
        }
    }

    private void read(int year, List<Upload> files, FactsForm form) {
        try {
            MeanPrice mean = bestMean(year, files);
            List<Bilingual> warnings = new ArrayList<>();
            String source = fact.query(year, mean.basis(), null).source();
            offers.removeIf(offer -> offer.startsWith(year + "="));
            offerWarnings.removeIf(warning -> warning.source().equals(source));
            List<ImportWarning> doubts = new ArrayList<>(mean.importWarnings());
            String company = plan.manifest().company();
            if (!mean.instrument().isEmpty() && !Instruments.mayBeOf(mean.instrument(), company)) {
                Bilingual other = Bilingual.in(language -> Messages.form(language)
                        .pricesOtherInstrument(year, Words.line(Spelling.shortened(mean.instrument())), company));
                warnings.add(other);
                doubts.add(new ImportWarning("other-instrument", source, other));
            }
            if (mean.basis() == Basis.CLOSE) {
                offers.add(year + "=" + mean.average().toPlainString());
                offerWarnings.addAll(doubts);
                warnings.add(Bilingual.in(language -> Messages.form(language).pricesNoTurnover()));
            } else {
                enter(year, mean.average(), mean.basis(), form);
                form.addImportWarnings(doubts);
            }
            previews.add(Preview.read(title(year, mean), mean.notes(), warnings));
        } catch (Refusal refusal) {
            previews.add(Preview.refused(
                    Bilingual.in(language -> Messages.form(language).pricesYearNotImported(year)), refusal));
        }
    }

    private MeanPrice bestMean(int year, List<Upload> files) {
        try {
            return mean(year, Basis.VOLUME_WEIGHTED, files);
        } catch (Refusal refusal) {
            if (!refusal.code().equals(PriceImport.NO_TURNOVER)) {
                throw refusal;
            }
            return mean(year, Basis.CLOSE, files);
        }
    }

    private MeanPrice mean(int year, Basis basis, List<Upload> files) {
        PriceImport prices = new PriceImport(fact.query(year, basis, instrument));
        files.forEach(file -> prices.add(file.name(), file.bytes()));
        return prices.mean();
    }

    /** An offer needs no protection on its way back: it is nothing that could not be typed into the form. */
    private void accept(List<String> offered, FactsForm form) {
        offered.stream()
                .limit(MOST_YEARS)
                .map(OFFER::matcher)
                .filter(Matcher::matches)
                .forEach(offer ->
                        enter(Integer.parseInt(offer.group(1)), new BigDecimal(offer.group(2)), Basis.CLOSE, form));
        previews.add(Preview.said(
                "warn",
                Bilingual.in(language -> Messages.form(language).pricesClosingEntered()),
                List.of(Bilingual.in(language -> Messages.form(language).pricesClosingWarning()))));
    }

    private void enter(int year, BigDecimal average, Basis basis, FactsForm form) {
        form.merge(pointer, Json.array().add(fact.row(year, average, basis)), fact.names());
        form.dropImportWarnings(fact.query(year, basis, null).source());
    }

    /** The years that were asked for, or else those of the table that have no price yet. */
    private List<Integer> wanted(FactsForm form) {
        Stream<String> unpriced = IntStream.range(0, form.rows(pointer))
                .mapToObj(row -> pointer + "/" + row + "/")
                .filter(row -> form.typed(row + fact.name()).isEmpty())
                .map(row -> form.typed(row + fact.year()))
                .filter(year -> !year.isEmpty());
        List<String> typed = (years.isEmpty() ? unpriced : Stream.of(years.split("[,;\\s]+")))
                .distinct()
                .toList();
        if (typed.isEmpty() || typed.size() > MOST_YEARS || !typed.stream().allMatch(year -> year.matches(YEAR))) {
            throw unusable(Bilingual.in(language -> Messages.form(language).pricesGiveYears(MOST_YEARS)));
        }
        return typed.stream().map(Integer::valueOf).sorted().toList();
    }

    private static Bilingual title(int year, MeanPrice mean) {
        return Bilingual.in(language -> Messages.form(language)
                .pricesMean(
                        year,
                        language.number(mean.average().stripTrailingZeros()),
                        mean.instrument().isEmpty() ? "" : " (" + mean.instrument() + ")",
                        words(MonthDay.from(mean.firstDay()), language),
                        words(MonthDay.from(mean.lastDay()), language),
                        mean.days()));
    }

    private static Bilingual offerWords(String offer) {
        int split = offer.indexOf('=');
        BigDecimal price = new BigDecimal(offer.substring(split + 1)).stripTrailingZeros();
        return Bilingual.in(language -> offer.substring(0, split) + ": " + language.number(price));
    }

    private static String words(MonthDay day, Language language) {
        return DateTimeFormatter.ofPattern("d MMMM", Locale.forLanguageTag(language.tag()))
                .format(day);
    }

    private static Refusal unusable(Bilingual why) {
        return new Refusal(Refusal.Reason.INVALID, "invalid-parameter", why);
    }

    private static Bilingual notImported() {
        return Bilingual.in(language -> Messages.form(language).pricesNotImported());
    }
}
