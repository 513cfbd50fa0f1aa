package allot.authoring;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import allot.access.ReadScope;
import allot.base.Json;
import allot.base.Refusal;
import allot.decisions.Filing;
import allot.decisions.Question;
import allot.decisions.Recorded;
import allot.plan.Revision;
import allot.testing.Authoring;
import allot.testing.Rules;
import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A fresh installation of the invented plan, whose pool is a hundredth of a net profit of at least 5,000,000. */
public abstract class WithDrafts {
    protected static final String PLAN = Rules.FOURTH_PLAN;

    @TempDir
    protected Path data;

    protected Authoring office;

    @BeforeEach
    protected void open() {
        office = Authoring.open(data);
    }

    @AfterEach
    protected void close() {
        office.close();
    }

    protected void restart(Revision... deployed) {
        office.close();
        office = Authoring.open(data, deployed);
    }

    /** A draft in which the pool needs another net profit. */
    protected Draft threshold(int netProfit) {
        return office.edit(office.start(), "pool-size", " 5000000<", " " + netProfit + "<");
    }

    protected static JsonNode facts(int netProfit) {
        return Json.read("""
                {"period": "2025", "asOf": "2026-05-04", "results": [{"year": 2025, "netProfit": %d}], "participants": [
                  {"id": "kowal", "name": "Ewa Kowal", "role": "staff", "since": "2020-01-01", "points": 3},
                  {"id": "baran", "name": "Jan Baran", "role": "staff", "since": "2020-01-01", "points": 1}]}
                """.formatted(netProfit));
    }

    protected Recorded record(int netProfit) {
        return record(netProfit, null);
    }

    protected Recorded record(int netProfit, String supersedes) {
        return office.logs()
                .decisions()
                .record(
                        new Question(PLAN, "allocation", facts(netProfit), null),
                        new Filing("payroll", null, supersedes, null),
                        ReadScope.ALL);
    }

    protected long earned(int netProfit) {
        return office.logs()
                .plans()
                .current(PLAN)
                .decide("allocation", facts(netProfit))
                .at("/result/earned")
                .asLong();
    }

    protected static Refusal refusal(ThrowingCallable call) {
        return catchThrowableOfType(Refusal.class, call);
    }
}
