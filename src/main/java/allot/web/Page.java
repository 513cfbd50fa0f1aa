package allot.web;

import allot.access.Caller;
import allot.access.Roles;
import allot.base.Bilingual;
import allot.base.Language;
import allot.plan.Clause;
import allot.plan.Plan;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What every template knows as {@code page}: who is reading, and in which language.
 *
 * @param caller null before signing in
 * @param address its path and query
 * @param posted whether it answers a form, so that its address alone will not bring it back
 * @param repeated whether it answers a form that had been sent before
 * @param assets changes whenever the stylesheet or the script does
 */
public record Page(
        Language language,
        @Nullable Caller caller,
        String address,
        boolean posted,
        boolean repeated,
        String csrf,
        String assets) {
    /** The plans are under Polish law, so a decision is dated as it was in Poland. */
    private static final ZoneId ZONE = ZoneId.of("Europe/Warsaw");

    /** Tells one drawing of a form from another, so that only a repeat of the same one counts as a repeat. */
    public String formId() {
        return UUID.randomUUID().toString();
    }

    public String in(Bilingual text) {
        return text.in(language);
    }

    public String number(Number number) {
        return language.number(new BigDecimal(number.toString()));
    }

    public String day(LocalDate day) {
        return language.day(day);
    }

    public String moment(Instant instant) {
        ZonedDateTime time = instant.atZone(ZONE);
        return day(time.toLocalDate()) + ", "
                + DateTimeFormatter.ofPattern("HH:mm z", Locale.ENGLISH).format(time);
    }

    /** As much of a hash or an id as a person can compare by eye. */
    public String brief(String hash) {
        return hash.substring(0, Math.min(hash.length(), 12));
    }

    /** A period such as 2021-2022, with a dash. */
    public String period(String period) {
        return period.replace('-', '–');
    }

    /** Empty where the plan has no such clause. */
    public String summary(Plan plan, String clause) {
        Clause found = plan.clauses().get(clause);
        return found == null ? "" : in(found.summary());
    }

    public String decision(String id) {
        return Links.decision(id);
    }

    public String link(String base, String name, String value) {
        return Links.with(base, name, value);
    }

    /** Whether the reader has this role, or is an admin. */
    public boolean may(String role) {
        return caller != null && caller.isAnyOf(role, Roles.ADMIN);
    }

    public boolean records() {
        return caller != null && caller.mayRecord();
    }

    public boolean audits() {
        return may(Roles.COMPLIANCE) || may(Roles.LEGAL);
    }

    /** A system reads only its own decisions. */
    public boolean readsAll() {
        return audits() || may(Roles.OPERATOR);
    }

    /** The value of {@code aria-current} for a link to the page whose path ends in this segment. */
    public String here(String segment) {
        return address.replaceFirst("\\?.*", "").endsWith("/" + segment) ? "page" : "false";
    }

    /** The value of {@code aria-current} for a link to this part of the site. */
    public String current(String part) {
        return (address.equals("/") ? "/plans" : address).startsWith(part) ? "page" : "false";
    }

    public Language otherLanguage() {
        return language == Language.PL ? Language.EN : Language.PL;
    }
}
