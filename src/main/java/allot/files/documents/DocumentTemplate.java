package allot.files.documents;

import allot.base.Bilingual;
import allot.base.Language;
import allot.base.Refusal;
import allot.base.Sha256;
import allot.base.Spelling;
import allot.engine.Rulebook;
import allot.files.report.Download;
import allot.plan.PlanFiles;
import allot.plan.Revision;
import allot.plan.Vocabulary;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A Word template of a plan. A revision holds only text, so its file is a heading and then its body.
 *
 * @param kind the kind of decision that fills it
 * @param body a DOCX in Base64, or a {@link PlainTemplate} in each language
 */
public record DocumentTemplate(String name, Bilingual title, String kind, Recipients recipients, String body) {
    public static final String MEDIA_TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml.document";
    public static final int MOST_BYTES = 2 * 1024 * 1024;
    public static final String NAME = Revision.PLAN_ID;
    public static final String ENDING = ".template";

    private static final String FOLDER = "/documents";
    private static final Pattern HEADING = Pattern.compile(
            "title: (.+)\\R(?:title-pl: (.+)\\R)?kind: (.+)\\R(?:recipients: (everyone|awarded|not-awarded)\\h*\\R)?\\h*\\R");

    public static DocumentTemplate of(String name, Bilingual title, String kind, Recipients recipients, byte[] docx) {
        return new DocumentTemplate(
                name,
                title,
                kind,
                recipients,
                Base64.getMimeEncoder(76, new byte[] {'\n'}).encodeToString(docx));
    }

    /** The plan's own, by name. */
    public static Map<String, DocumentTemplate> in(Revision revision) {
        Map<String, DocumentTemplate> all = new LinkedHashMap<>();
        paths(revision).forEach(path -> all.put(PlanFiles.stem(path), read(path, revision.file(path))));
        return all;
    }

    public static List<String> paths(Revision revision) {
        return revision.paths(revision.plan() + FOLDER, ENDING);
    }

    public static String path(String plan, String name) {
        return plan + FOLDER + "/" + name + ENDING;
    }

    public static DocumentTemplate read(String path, String file) {
        Matcher heading = HEADING.matcher(file);
        if (!heading.lookingAt()) {
            throw PlanFiles.broken(
                    path,
                    new Bilingual(
                            "It must start with the lines \"title:\" and \"kind:\", and an empty one.",
                            "Musi zaczynać się od wierszy „title:” i „kind:” oraz pustego wiersza."));
        }
        String title = heading.group(1).strip();
        return new DocumentTemplate(
                PlanFiles.stem(path),
                new Bilingual(
                        title,
                        Objects.requireNonNullElse(heading.group(2), title).strip()),
                heading.group(3).strip(),
                Optional.ofNullable(heading.group(4))
                        .flatMap(Recipients::withKey)
                        .orElse(Recipients.EVERYONE),
                file.substring(heading.end()).strip());
    }

    /** As a revision holds it. */
    public String file() {
        return "title: " + title.en() + "\n"
                + (title.pl().equals(title.en()) ? "" : "title-pl: " + title.pl() + "\n")
                + "kind: " + kind + "\n"
                + (recipients == Recipients.EVERYONE ? "" : "recipients: " + recipients.key() + "\n")
                + "\n" + body + "\n";
    }

    /** Whether it is kept as text, as those that come with a plan or a pattern are. */
    public boolean isPlain() {
        return PlainTemplate.isOne(body);
    }

    /** An uploaded file is the same in either language. */
    public byte[] docx(Language language) {
        return isPlain() ? PlainTemplate.read(body, language).docx() : uploaded();
    }

    /** What it takes of a plan's room for templates. */
    public int bytes() {
        return isPlain() ? body.length() : uploaded().length;
    }

    public Download download(Language language) {
        return Download.named(name, "docx", MEDIA_TYPE, docx(language));
    }

    /** For a reviewer. The hash shows a change of formatting, which leaves the text as it was. */
    public Bilingual words(Vocabulary vocabulary) {
        return Bilingual.of(
                "%s (%s; for %s; file %s)\n%s",
                "%s (%s; otrzymują: %s; plik %s)\n%s",
                title,
                vocabulary.choice(kind),
                recipients.words(),
                Sha256.of(body).substring(0, 8),
                text());
    }

    /** Refuses a macro, an outside link, and what is no Word document. */
    public void requireSafe() {
        placeholders();
    }

    /** Refuses a file that is unsafe to hand out, or that names a value which the kind does not have. */
    public void check(Rulebook book) {
        List<String> placeholders = placeholders();
        Placeholders known = Placeholders.of(book, kind);
        if (recipients != Recipients.EVERYONE && !known.hasAwards()) {
            throw WordParts.refusal(
                    "no-awards",
                    new Bilingual(
                            "This kind of decision makes no awards, so its papers can only be for everyone.",
                            "Ten rodzaj decyzji niczego nie przydziela, więc jego dokumenty mogą być tylko dla wszystkich."));
        }
        List<Refusal.Fault> faults = placeholders.stream()
                .filter(typed -> known.find(typed).isEmpty())
                .map(typed -> new Refusal.Fault("{" + Spelling.shortened(typed) + "}", known.whyUnknown(typed)))
                .toList();
        if (!faults.isEmpty()) {
            throw Refusal.invalid("unknown-placeholder", faults);
        }
    }

    private List<String> placeholders() {
        return isPlain()
                ? Stream.of(Language.values())
                        .flatMap(language -> PlainTemplate.read(body, language).placeholders().stream())
                        .distinct()
                        .toList()
                : WordTemplate.read(uploaded()).placeholders();
    }

    private Bilingual text() {
        try {
            if (isPlain()) {
                return Bilingual.in(
                        language -> PlainTemplate.read(body, language).text());
            }
            String text = WordTemplate.read(uploaded()).text();
            return new Bilingual(text, text);
        } catch (Refusal unreadable) {
            return unreadable.detail();
        }
    }

    private byte[] uploaded() {
        try {
            return Base64.getMimeDecoder().decode(body);
        } catch (IllegalArgumentException damaged) {
            throw WordParts.damaged();
        }
    }
}
