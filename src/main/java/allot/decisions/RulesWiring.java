package allot.decisions;

import allot.engine.Engine;
import allot.engine.Plans;
import allot.plan.RulesFolder;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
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
    Plans plans(Engine engine, @ConfigProperty(name = "allot.rules") Optional<String> folder) {
        return new Plans(engine, RulesFolder.configured(folder.orElse(null)));
    }
}
