package allot.engine.drools;

import allot.base.Refusal;
import allot.base.Sha256;
import allot.plan.Plan;
import allot.plan.RegisterTerms;
import allot.plan.Revision;
import allot.plan.RulesFolder;
import allot.plan.formula.Keyword;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;

/** The DRL of the packaged plans, compiled by the build so that no start has to. Any other DRL compiles when used. */
public final class Precompiled {
    private static final String FOLDER = "compiled-rules";

    private Precompiled() {}

    /** The build's step. It takes the rules folder and the folder of classes, and compiles only what has changed. */
    public static void main(String... arguments) throws IOException {
        Logger.getLogger("").setLevel(Level.OFF);
        // As in the service: Drools capitalises names by the default locale.
        Locale.setDefault(Locale.ENGLISH);
        Path classes = Path.of(arguments[1]);
        Path folder = Files.createDirectories(classes.resolve(FOLDER));
        Path stamp = folder.resolve("compiler-" + compilerHash(classes));
        boolean sameCompiler = Files.exists(stamp);
        Set<Path> wanted = new HashSet<>();
        try {
            for (Revision revision : RulesFolder.read(Path.of(arguments[0]))) {
                Plan plan = Plan.of(revision);
                Stream<DrlCompiler> ofOwnPlans =
                        Stream.of(Keyword.ALLOCATION.en(), "any other").map(kind -> DrlCompiler.ofOwn(revision, kind));
                Stream<DrlCompiler> recalling = RegisterTerms.of(revision).stream()
                        .flatMap(
                                terms -> terms.kinds().keySet().stream().map(kind -> terms.recallFiles(revision, kind)))
                        .filter(files -> !files.isEmpty())
                        .map(files -> DrlCompiler.ofRecall(revision, files));
                for (DrlCompiler compiler : Stream.of(
                                plan.kinds().values().stream().map(kind -> DrlCompiler.of(plan, kind)),
                                ofOwnPlans,
                                recalling)
                        .flatMap(each -> each)
                        .toList()) {
                    Path file = folder.resolve(compiler.key());
                    if (wanted.add(file) && !(sameCompiler && Files.exists(file))) {
                        Files.write(file, RulesClassLoader.inContext(compiler::compile));
                    }
                }
            }
        } catch (Refusal refusal) {
            System.err.println("The rules cannot be compiled. " + refusal.getMessage());
            System.exit(1);
        }
        for (Path file : filesIn(folder)) {
            if (!wanted.contains(file)) {
                Files.delete(file);
            }
        }
        Files.createFile(stamp);
    }

    /** Of the classes that compile DRL, and those that it compiles against. */
    private static String compilerHash(Path classes) throws IOException {
        StringBuilder hashes = new StringBuilder();
        for (String part : List.of("allot/engine/drools", "allot/engine/drl")) {
            for (Path file : filesIn(classes.resolve(part))) {
                hashes.append(Sha256.of(Files.readAllBytes(file)));
            }
        }
        return Sha256.of(hashes.toString());
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }

    public static Optional<byte[]> find(String key) {
        try (InputStream in = Precompiled.class.getResourceAsStream("/" + FOLDER + "/" + key)) {
            return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
