import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;

/**
 * Lays bundles out as a flat class path. Arguments: the folder to fill, and a class path of bundles.
 *
 * <p>Nested jars are taken out byte for byte. The bundles lose their signatures, because Java checks those at every
 * start and keeps signed classes out of its class-data archive. The Eclipse runtime is left out.
 */
public final class PlainJars {
    private static final Pattern RUNTIME =
            Pattern.compile("org\\.eclipse\\.(core|equinox|osgi).*|(org\\.osgi|osgi|org\\.apache\\.felix)\\..*");
    private static final Pattern NESTED = Pattern.compile("lib/[^/]+\\.jar");
    private static final Pattern SIGNATURE = Pattern.compile("META-INF/(MANIFEST\\.MF|[^/]+\\.(SF|RSA|DSA|EC))");

    private PlainJars() {}

    public static void main(String[] args) throws IOException {
        Path folder = Files.createDirectories(Path.of(args[0]));
        for (String entry : args[1].split(File.pathSeparator)) {
            Path file = Path.of(entry);
            // Tycho lists the nested jars too; they are taken from the bundles that hold them.
            if (Files.isRegularFile(file) && !file.getParent().endsWith("lib")) {
                add(file, folder);
            }
        }
    }

    private static void add(Path file, Path folder) throws IOException {
        try (var bundle = new JarFile(file.toFile(), false)) {
            Manifest manifest = bundle.getManifest();
            String header =
                    manifest == null ? null : manifest.getMainAttributes().getValue("Bundle-SymbolicName");
            if (header == null || RUNTIME.matcher(header).matches()) {
                return;
            }
            manifest.getEntries().clear();
            Path plain = folder.resolve(header.split(";")[0].strip() + ".jar");
            try (var out = new JarOutputStream(Files.newOutputStream(plain), manifest)) {
                for (JarEntry entry : bundle.stream().toList()) {
                    String name = entry.getName();
                    try (InputStream in = bundle.getInputStream(entry)) {
                        if (NESTED.matcher(name).matches()) {
                            takeOut(in.readAllBytes(), folder.resolve(name.substring("lib/".length())));
                        } else if (!SIGNATURE.matcher(name).matches()) {
                            out.putNextEntry(new JarEntry(name));
                            in.transferTo(out);
                        }
                    }
                }
            }
        }
    }

    private static void takeOut(byte[] jar, Path to) throws IOException {
        if (Files.exists(to) && !Arrays.equals(jar, Files.readAllBytes(to))) {
            throw new IOException("Two bundles nest different releases of " + to.getFileName() + ". Pin one.");
        }
        Files.write(to, jar);
    }
}
