package allot.engine;

import allot.base.Refusal;
import allot.plan.Kind;
import allot.plan.Plan;
import allot.plan.Revision;
import allot.plan.RulesFolder;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;

/** The DRL of the packaged plans, compiled by the build so that no start has to. Any other DRL compiles when used. */
public final class Precompiled {
    private static final String FOLDER = "compiled-rules";

    private Precompiled() {}

    /** The build's step. It takes the rules folder and the folder of classes. */
    public static void main(String... arguments) throws IOException {
        Logger.getLogger("").setLevel(Level.OFF);
        Path folder = Files.createDirectories(Path.of(arguments[1], FOLDER));
        try {
            for (Revision revision : RulesFolder.read(Path.of(arguments[0]))) {
                Plan plan = Plan.of(revision);
                for (Kind kind : plan.kinds().values()) {
                    DrlCompiler compiler = DrlCompiler.of(plan, kind);
                    Files.write(folder.resolve(compiler.key()), RulesClassLoader.inContext(compiler::compile));
                }
            }
        } catch (Refusal refusal) {
            System.err.println("The rules cannot be compiled. " + refusal.getMessage());
            System.exit(1);
        }
    }

    static Optional<byte[]> find(String key) {
        try (InputStream in = Precompiled.class.getResourceAsStream("/" + FOLDER + "/" + key)) {
            return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
