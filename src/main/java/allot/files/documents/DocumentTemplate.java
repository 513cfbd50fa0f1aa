package allot.files.documents;

import allot.base.Bilingual;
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
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A Word template of a plan. A revision holds only text, so its file is two lines of heading and then the DOCX in Base64.
 *
 * @param kind the kind of decision that fills it
 */
public record DocumentTemplate(String name, String title, String kind, String base64) {
    public static final String MEDIA_TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml.document";
    public static final int MOST_BYTES = 2 * 1024 * 1024;
    public static final String NAME = Revision.PLAN_ID;
    public static final String ENDING = ".template";

    private static final String FOLDER = "/documents";
    private static final Pattern HEADING = Pattern.compile("title: (.+)\\Rkind: (.+)\\R\\R");

    public static DocumentTemplate of(String name, String title, String kind, byte[] docx) {
        return new DocumentTemplate(
                name, title, kind, Base64.getMimeEncoder(76, new byte[] {'\n'}).encodeToString(docx));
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
        return new DocumentTemplate(
                PlanFiles.stem(path),
                heading.group(1),
                heading.group(2),
                file.substring(heading.end()).strip());
    }

    /** As a revision holds it. */
    public String file() {
        return "title: " + title + "\nkind: " + kind + "\n\n" + base64 + "\n";
    }

    public byte[] docx() {
        try {
            return Base64.getMimeDecoder().decode(base64);
        } catch (IllegalArgumentException damaged) {
            throw WordParts.damaged();
        }
    }

    public Download download() {
        return Download.named(name, "docx", MEDIA_TYPE, docx());
    }

    /** For a reviewer. The hash shows a change of formatting, which leaves the text as it was. */
    public Bilingual words(Vocabulary vocabulary) {
        Bilingual text;
        try {
            String plain = WordTemplate.read(docx()).text();
            text = new Bilingual(plain, plain);
        } catch (Refusal unreadable) {
            text = unreadable.detail();
        }
        return Bilingual.of(
                "%s (%s; file %s)\n%s",
                "%s (%s; plik %s)\n%s",
                title,
                vocabulary.choice(kind),
                Sha256.of(base64).substring(0, 8),
                text);
    }

    /** Refuses a macro, an outside link, and what is no Word document. */
    public void requireSafe() {
        WordTemplate.read(docx());
    }

    /** Refuses a file that is unsafe to hand out, or that names a value which the kind does not have. */
    public void check(Rulebook book) {
        WordTemplate word = WordTemplate.read(docx());
        Placeholders known = Placeholders.of(book, kind);
        List<Refusal.Fault> faults = word.placeholders().stream()
                .filter(typed -> known.find(typed).isEmpty())
                .map(typed -> new Refusal.Fault("{" + Spelling.shortened(typed) + "}", known.whyUnknown(typed)))
                .toList();
        if (!faults.isEmpty()) {
            throw Refusal.invalid("unknown-placeholder", faults);
        }
    }
}
