package allot.authoring.edit;

import allot.base.Bilingual;
import allot.base.Refusal;
import allot.base.Sha256;
import allot.files.tables.WorkbookReader;
import allot.plan.Clause;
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

    /** It stays the same when other scenarios come and go. */
    public static String of(String path, Scenario scenario) {
        return Sha256.of(path + scenario).substring(0, 16);
    }

    static void require(@Nullable String seen, String present, Bilingual part) {
        if (seen != null && !seen.equals(present)) {
            throw new Refusal(
                    Refusal.Reason.STALE,
                    "edited-meanwhile",
                    Bilingual.of(
                            "\"%s\" has changed since you opened it, so nothing was saved. Open it again and repeat your change.",
                            "Część „%s” zmieniono, odkąd ją otwarto, więc niczego nie zapisano. Otwórz ją ponownie i powtórz zmianę.",
                            part));
        }
    }
}
