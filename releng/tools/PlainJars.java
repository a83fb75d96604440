import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/**
 * Lays a feature's bundles out as a flat class path, in its {@code target/lib}. Arguments: the feature's folder, the
 * version of the build, Maven's local repository, and the artifact ids of the target platform's libraries to add.
 *
 * <p>Nested jars are taken out byte for byte. The others lose their signatures, because Java checks those at every
 * start and keeps signed classes out of its class-data archive.
 */
public final class PlainJars {
    private static final Pattern NESTED = Pattern.compile("lib/[^/]+\\.jar");
    private static final Pattern SIGNATURE = Pattern.compile("META-INF/(MANIFEST\\.MF|[^/]+\\.(SF|RSA|DSA|EC))");

    private PlainJars() {}

    public static void main(String[] args) throws Exception {
        Path feature = Path.of(args[0]);
        Path checkout = feature.getParent().getParent();
        Path folder = Files.createDirectories(feature.resolve("target/lib"));
        for (Element plugin : elements(feature.resolve("feature.xml"), "plugin")) {
            String id = plugin.getAttribute("id");
            add(checkout.resolve("bundles/" + id + "/target/" + id + "-" + args[1] + ".jar"), id, folder);
        }
        List<String> libraries = Arrays.asList(args).subList(3, args.length);
        for (Element pinned : elements(checkout.resolve("targetplatform/haulberg.target"), "dependency")) {
            String id = text(pinned, "artifactId");
            String version = text(pinned, "version");
            if (libraries.contains(id)) {
                String group = text(pinned, "groupId").replace('.', '/');
                add(Path.of(args[2], group, id, version, id + "-" + version + ".jar"), id, folder);
            }
        }
    }

    private static List<Element> elements(Path file, String name) throws Exception {
        NodeList found = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(file.toFile())
                .getElementsByTagName(name);
        return IntStream.range(0, found.getLength())
                .mapToObj(index -> (Element) found.item(index))
                .toList();
    }

    private static String text(Element parent, String child) {
        return parent.getElementsByTagName(child).item(0).getTextContent();
    }

    private static void add(Path file, String id, Path folder) throws IOException {
        try (var bundle = new JarFile(file.toFile(), false)) {
            Manifest manifest = bundle.getManifest();
            manifest.getEntries().clear();
            try (var out = new JarOutputStream(Files.newOutputStream(folder.resolve(id + ".jar")), manifest)) {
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
