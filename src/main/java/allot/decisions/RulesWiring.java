package allot.decisions;

import allot.engine.Engine;
import allot.engine.Plans;
import allot.plan.RulesFolder;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The one engine of the process, and the plans that the deployment brings. */
@Singleton
class RulesWiring {

    @Produces
    @Singleton
    Engine engine() {
        return new Engine();
    }

    @Produces
    @Singleton
    Plans plans(
            Engine engine,
            @ConfigProperty(name = "allot.rules") Optional<String> folder,
            @ConfigProperty(name = "allot.shipped-plans", defaultValue = "true") boolean shipped) {
        boolean none = !shipped && folder.filter(path -> !path.isBlank()).isEmpty();
        return new Plans(engine, none ? List.of() : RulesFolder.configured(folder.orElse(null)));
    }
}
