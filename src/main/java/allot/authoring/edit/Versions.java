package allot.authoring.edit;

import allot.base.Bilingual;
import allot.base.Refusal;
import allot.base.Sha256;
import allot.files.tables.WorkbookReader;
import allot.plan.Clause;
import allot.plan.Manifest;
import allot.plan.Plan;
import allot.plan.Scenario;
import allot.plan.table.Table;
import org.jspecify.annotations.Nullable;

/** Names the state of one part of a draft, so that an edit can say what its author was looking at. */
public final class Versions {
    private Versions() {}

    public static String of(Plan plan, Table table) {
        return WorkbookReader.digest(plan, table);
    }

    public static String of(Clause clause) {
        return Sha256.of(clause.toString());
    }

    public static String of(Manifest.RegulationText text) {
        return Sha256.of(text.toString());
    }

    /** It stays the same when other scenarios come and go. */
    public static String of(String path, Scenario scenario) {
        return Sha256.of(path + scenario).substring(0, 16);
    }

    static void require(@Nullable String seen, String present, Bilingual part) {
        if (seen != null && !seen.equals(present)) {
            throw stale(part);
        }
    }

    /** For an edit that cannot be merged, because what it started from is not known. */
    public static Refusal stale(Bilingual part) {
        return new Refusal(
                Refusal.Reason.STALE,
                "edited-meanwhile",
                Bilingual.of(
                        "\"%s\" has changed since you opened it, so nothing was saved. Open it again and repeat your change.",
                        "Część „%s” zmieniono, odkąd ją otwarto, więc niczego nie zapisano. Otwórz ją ponownie i powtórz zmianę.",
                        part));
    }
}
