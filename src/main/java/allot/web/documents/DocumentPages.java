package allot.web.documents;

import allot.access.Roles;
import allot.authoring.Draft;
import allot.authoring.Drafts;
import allot.authoring.documents.DraftDocuments;
import allot.authoring.documents.DraftDocuments.Heading;
import allot.base.Language;
import allot.base.Refusal;
import allot.base.notation.Words;
import allot.engine.Rulebook;
import allot.files.documents.DocumentTemplate;
import allot.files.documents.Placeholders;
import allot.files.documents.PlanDocuments;
import allot.files.documents.Recipients;
import allot.files.report.Download;
import allot.plan.Plan;
import allot.web.Submission;
import allot.web.drafts.DraftFrame;
import allot.web.drafts.FilePages;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

/** A draft's Word templates, and what they may name. */
@Path("/drafts")
@RolesAllowed({Roles.LEGAL, Roles.COMPLIANCE, Roles.ADMIN})
public class DocumentPages {
    private final DraftFrame frame;
    private final Drafts drafts;
    private final DraftDocuments documents;

    /** {@code typed} is what stood in a form that was refused. */
    public record DocumentsView(List<Row> rows, List<OfKind> kinds, List<Option> recipients, Heading typed) {}

    public record Option(String id, String title) {}

    public record Row(PlanDocuments.Offered document, String kind, String recipients, List<String> examples) {}

    public record OfKind(String id, String title, List<Placeholders.Listed> placeholders) {}

    DocumentPages(DraftFrame frame, Drafts drafts, DraftDocuments documents) {
        this.frame = frame;
        this.drafts = drafts;
        this.documents = documents;
    }

    @GET
    @Path("{id}/documents")
    public Response list(@PathParam("id") String id) {
        return show(id, new Heading("", "", ""), null);
    }

    @POST
    @Path("{id}/documents")
    @RolesAllowed({Roles.LEGAL, Roles.ADMIN})
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response change(@PathParam("id") String id, MultipartFormDataInput input) {
        Submission sent = new Submission(input);
        return DraftFrame.attempt(
                () -> DraftFrame.saved(
                        sent.value("remove").isEmpty()
                                ? upload(id, sent)
                                : documents.remove(id, sent.value("remove"), frame.caller()),
                        "/documents"),
                refusal -> show(
                        id, new Heading(sent.value("title"), sent.value("kind"), sent.value("recipients")), refusal));
    }

    /** A title that the list already shows replaces that template, whatever its name. */
    private Draft upload(String id, Submission sent) {
        byte[] docx = FilePages.file(sent, DocumentTemplate.MOST_BYTES);
        String title = sent.value("title");
        Optional<PlanDocuments.Offered> replaced =
                PlanDocuments.offered(frame.plan(frame.draft(id)), frame.language()).stream()
                        .filter(each -> Words.key(each.title()).equals(Words.key(title)))
                        .findFirst();
        String name = replaced.map(PlanDocuments.Offered::name)
                .orElse(StringUtils.left(Download.stem(Words.plain(title)), 60));
        String recipients = sent.value("recipients").isEmpty()
                ? replaced.map(each -> each.recipients().key()).orElse(null)
                : sent.value("recipients");
        return documents.put(id, name, new Heading(title, sent.value("kind"), recipients), docx, frame.caller());
    }

    private Response show(String id, Heading typed, @Nullable Refusal problem) {
        Draft draft = frame.draft(id);
        Rulebook book = drafts.book(draft);
        Plan plan = book.plan();
        Language language = frame.language();
        Map<String, List<String>> examples = new HashMap<>();
        List<Row> rows = PlanDocuments.offered(plan, language).stream()
                .map(document -> new Row(
                        document,
                        plan.vocabulary().choice(document.kind()).in(language),
                        document.recipients().words().in(language),
                        examples.computeIfAbsent(
                                document.kind(),
                                its -> DraftDocuments.cases(plan, its).stream()
                                        .map(each -> each.name().in(language))
                                        .toList())))
                .toList();
        List<OfKind> kinds = plan.kinds().keySet().stream()
                .map(each -> new OfKind(
                        each,
                        plan.vocabulary().choice(each).in(language),
                        Placeholders.of(book, each).listed(language)))
                .toList();
        List<Option> recipients = Stream.of(Recipients.values())
                .map(each -> new Option(
                        each.key(), StringUtils.capitalize(each.words().in(language))))
                .toList();
        return frame.show(
                DocumentPageTemplates::list, draft, new DocumentsView(rows, kinds, recipients, typed), problem);
    }
}
