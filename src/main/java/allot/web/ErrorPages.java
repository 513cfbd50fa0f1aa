package allot.web;

import allot.base.Json;
import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/** Outside the API, a problem document becomes a page with the same status and words. */
class ErrorPages {
    private final Pages pages;

    record Problem(int status, String code, String detail, String clause, List<String> faults) {}

    ErrorPages(Pages pages) {
        this.pages = pages;
    }

    @ServerResponseFilter
    void asPage(UriInfo uri, ContainerResponseContext response) {
        if (uri.getPath().startsWith("/api/")
                || uri.getPath().startsWith("/q/")
                || response.getStatus() < 400
                || !(response.getEntity() instanceof byte[] document)) {
            return;
        }
        JsonNode problem = Json.read(document);
        Response page = pages.show(
                SiteTemplates::error,
                new Problem(
                        response.getStatus(),
                        problem.path("code").asText(),
                        problem.path("detail").asText(),
                        problem.path("clause").asText(),
                        problem.path("errors").findValuesAsText("message")));
        response.setEntity(page.getEntity());
        response.getHeaders().putAll(page.getHeaders());
    }
}
