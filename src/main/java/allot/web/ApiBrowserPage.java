package allot.web;

import io.quarkus.security.Authenticated;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;

/** Swagger UI over the served OpenAPI document. Its requests are made as whoever is signed in. */
@Path(ApiBrowserPage.PATH)
@Authenticated
public class ApiBrowserPage {
    public static final String PATH = "/q/swagger-ui";

    private final Pages pages;

    ApiBrowserPage(Pages pages) {
        this.pages = pages;
    }

    @GET
    public Response show() {
        return pages.show(SiteTemplates::apiBrowser, "/q/openapi?format=json");
    }
}
