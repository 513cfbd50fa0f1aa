package allot.engine.drools;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.net.URL;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What DRL compiles against: Java, Drools and {@code allot.engine.drl}. Drools tries every bare word as a class in
 * every imported package, and searching all the jars for those took three quarters of the time to compile.
 */
public final class RulesClassLoader extends ClassLoader {
    private static final List<String> VISIBLE =
            List.of("java.", "jdk.", "org.drools.", "org.kie.", "org.mvel2.", "org.slf4j.", "allot.engine.drl.");

    static {
        registerAsParallelCapable();
    }

    static final RulesClassLoader INSTANCE = new RulesClassLoader();

    private final Cache<String, String> missing =
            Caffeine.newBuilder().maximumSize(20_000).executor(Runnable::run).build();

    private RulesClassLoader() {
        super(RulesClassLoader.class.getClassLoader());
    }

    /** Drools and MVEL also try each word on the thread's own loader, as they compile and when a constraint first runs. */
    public static <T> T inContext(Supplier<T> work) {
        Thread thread = Thread.currentThread();
        ClassLoader own = thread.getContextClassLoader();
        thread.setContextClassLoader(INSTANCE);
        try {
            return work.get();
        } finally {
            thread.setContextClassLoader(own);
        }
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (!isVisible(name) || missing.getIfPresent(name) != null) {
            throw new ClassNotFoundException(name);
        }
        try {
            return owner(name).loadClass(name);
        } catch (ClassNotFoundException e) {
            missing.put(name, name);
            throw e;
        }
    }

    @Override
    public @Nullable URL getResource(String path) {
        String name = path.replace('/', '.');
        return path.endsWith(".class") && !isVisible(name) ? null : owner(name).getResource(path);
    }

    private ClassLoader owner(String name) {
        return name.startsWith("java.") ? getPlatformClassLoader() : getParent();
    }

    private static boolean isVisible(String name) {
        return VISIBLE.stream().anyMatch(name::startsWith);
    }
}
