package allot.engine.drools;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.drools.base.common.DroolsObjectInputStream;
import org.drools.base.common.DroolsObjectOutputStream;
import org.drools.wiring.api.classloader.ProjectClassLoader;
import org.kie.api.definition.KiePackage;

/**
 * Compiled DRL with the classes that it declares. Rules always pass through its bytes, so those compiled in the build
 * and those compiled later run alike. The bytes are code: they come from the compiler or the package, never from data.
 */
public record CompiledDrl(ProjectClassLoader loader, List<KiePackage> packages) {
    static ProjectClassLoader newLoader() {
        return ProjectClassLoader.createProjectClassLoader(RulesClassLoader.INSTANCE);
    }

    public static CompiledDrl of(byte[] bytes) {
        ProjectClassLoader loader = newLoader();
        try (DroolsObjectInputStream in = new DroolsObjectInputStream(new ByteArrayInputStream(bytes), loader)) {
            for (int left = in.readInt(); left > 0; left--) {
                String path = in.readUTF();
                loader.storeClass(path.replace(".class", "").replace('/', '.'), path, (byte[]) in.readObject());
            }
            List<KiePackage> packages = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                packages.add((KiePackage) in.readObject());
            }
            return new CompiledDrl(loader, packages);
        } catch (IOException | ClassNotFoundException e) {
            throw new IllegalStateException("Compiled rules cannot be read", e);
        }
    }

    byte[] toBytes() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DroolsObjectOutputStream out = new DroolsObjectOutputStream(bytes)) {
            Map<String, byte[]> classes = Objects.requireNonNullElse(loader.getStore(), Map.of());
            out.writeInt(classes.size());
            for (Map.Entry<String, byte[]> each : classes.entrySet()) {
                out.writeUTF(each.getKey());
                out.writeObject(each.getValue());
            }
            out.writeInt(packages.size());
            for (KiePackage each : packages) {
                out.writeObject(each);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
