package allot.testing;

import allot.access.ReadScope;
import allot.base.Json;
import allot.decisions.Filing;
import allot.decisions.Question;
import allot.decisions.Recorded;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Cases of the invented plan. */
public final class Cases {
    public static final String ROUTE = "/api/v1/plans/" + Rules.FOURTH_PLAN + "/decisions/allocation";
    public static final Filing PLAIN = new Filing("payroll", null, null, null);

    private Cases() {}

    /** Zofia stays; the other, who has the given id, left in September and so keeps a part. */
    public static String facts(String profit, String leaver) {
        return """
                {"period": "2025", "asOf": "2026-05-04", "results": [{"year": 2025, "netProfit": %s}],
                 "participants": [
                  {"id": "z", "name": "Zofia Źdźbło", "role": "staff", "since": "2020-01-01", "points": 30},
                  {"id": "%s", "name": "Ścibor \\"Żuk\\" Wąs", "role": "staff", "since": "2020-01-01", "points": 20,
                   "exitGround": "company-notice", "exitOn": "2025-09-30"}]}
                """.formatted(profit, leaver).replace("\n", "");
    }

    public static Question question(String facts) {
        return new Question(Rules.FOURTH_PLAN, "allocation", Json.read(facts), null);
    }

    public static Recorded record(Logs log, Filing filing) {
        return log.decisions().record(question(facts("6000000", "l")), filing, ReadScope.ALL);
    }

    public static Recorded record(Logs log, String facts) {
        return log.decisions().record(question(facts), PLAIN, ReadScope.ALL);
    }

    public static Recorded record(Logs log) {
        return record(log, PLAIN);
    }

    public static List<String> export(Logs log) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        log.audit().export(out);
        return out.toString(StandardCharsets.UTF_8).lines().toList();
    }
}
