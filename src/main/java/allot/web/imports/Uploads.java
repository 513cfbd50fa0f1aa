package allot.web.imports;

import allot.files.imports.prices.PriceFact;
import allot.files.imports.roster.Roster;
import allot.plan.Field;
import allot.plan.Kind;
import allot.plan.Plan;
import allot.web.Submission;
import allot.web.form.FactsForm;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The uploads that a kind's form offers, for the template {@code form/imports}. */
public final class Uploads {
    private final @Nullable RosterUpload roster;
    private final List<PriceUpload> prices = new ArrayList<>();

    public Uploads(Plan plan, Kind kind) {
        this(plan, kind, "/api/v1/plans/" + plan.id() + "/imports/participants/template");
    }

    /** {@code template} is the address of an empty roster, but for its ending. A draft has its own. */
    public Uploads(Plan plan, Kind kind, String template) {
        Field people = kind.facts().fields().get(Roster.FACT);
        roster = people == null ? null : new RosterUpload(plan, people, template);
        for (Field list : kind.facts().fields().values()) {
            PriceFact.in(list).ifPresent(fact -> prices.add(new PriceUpload(plan, "/" + list.name(), fact)));
        }
    }

    /**
     * Reads into the form whatever files came with it, and says whether there is something to show. It does so
     * whichever button was pressed: a browser would forget the file, and the case be decided without it.
     */
    public boolean read(Submission sent, FactsForm form) {
        if (roster != null) {
            roster.read(sent, form);
        }
        prices.forEach(upload -> upload.read(sent, form));
        return previews().findAny().isPresent();
    }

    public boolean refused() {
        return previews().anyMatch(preview -> preview.tone().equals("bad"));
    }

    public @Nullable RosterUpload rosterAt(String pointer) {
        return pointer.equals(RosterUpload.POINTER) ? roster : null;
    }

    public @Nullable PriceUpload pricesAt(String pointer) {
        return prices.stream()
                .filter(upload -> upload.pointer().equals(pointer))
                .findFirst()
                .orElse(null);
    }

    private Stream<Preview> previews() {
        return Stream.concat(
                Stream.ofNullable(roster).flatMap(upload -> upload.previews().stream()),
                prices.stream().flatMap(upload -> upload.previews().stream()));
    }
}
