package allot.api;

import allot.base.Json;
import allot.engine.Plans;
import io.quarkus.smallrye.openapi.OpenApiFilter;
import io.quarkus.smallrye.openapi.OpenApiFilter.RunStage;
import io.smallrye.openapi.api.SmallRyeOpenAPI;
import jakarta.enterprise.inject.spi.CDI;
import java.io.ByteArrayInputStream;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;

/** Serves the {@link ApiDocument} at {@code /q/openapi}. It is made for each request, as plans are published at any time. */
@OpenApiFilter(stages = RunStage.RUNTIME_PER_REQUEST)
public class ApiDocumentFilter implements OASFilter {

    @Override
    public void filterOpenAPI(OpenAPI served) {
        byte[] json = Json.bytes(ApiDocument.of(
                CDI.current().select(Plans.class).get().all(),
                CDI.current().select(StoredChoices.class).get()));
        OpenAPI document = SmallRyeOpenAPI.builder()
                .withCustomStaticFile(() -> new ByteArrayInputStream(json))
                .enableStandardStaticFiles(false)
                .enableAnnotationScan(false)
                .enableModelReader(false)
                .enableStandardFilter(false)
                .build()
                .model();
        served.info(document.getInfo())
                .security(document.getSecurity())
                .paths(document.getPaths())
                .components(document.getComponents());
    }
}
