package org.haulberg.ui.internal.wizards;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.haulberg.model.InputException;
import org.haulberg.model.files.AtomicFiles;
import org.haulberg.model.files.FreightFiles;
import org.haulberg.model.scenario.RuleKind;
import org.haulberg.model.scenario.Scenario;
import org.osgi.framework.FrameworkUtil;

/** The example scenarios, which the build copies into this bundle from the project's examples folder. */
public final class Examples {
    /** What a first start shows. */
    private static final String FIRST = "cement-tender.freight";

    private Examples() {}

    /** One example scenario. */
    public record Example(URL source) {
        /** Returns the name of its file. */
        public String fileName() {
            return nameOf(source);
        }

        /** Reads it, for its name and notes. */
        public Scenario read() throws IOException, InputException {
            try (InputStream in = source.openStream()) {
                return FreightFiles.read(in, fileName());
            }
        }

        /** Returns its name and its market rule; if it cannot be read, its file's name. */
        public String label() {
            try {
                Scenario scenario = read();
                return scenario.getName()
                        + (scenario.getMarketRule() == RuleKind.TENDER ? " (tender rule)" : " (paper's rule)");
            } catch (IOException | InputException unreadable) {
                return fileName();
            }
        }

        /** Copies it into {@code folder}, and the studies on it into a subfolder. Files that are there are kept. */
        public Path copyIfAbsent(Path folder) throws IOException {
            Path target = folder.resolve(fileName());
            copy(bytes(source), target);
            for (URL study : entries("examples/studies", "*.study")) {
                byte[] content = bytes(study);
                if (new String(content, StandardCharsets.UTF_8).contains("../" + fileName())) {
                    copy(content, folder.resolve("studies").resolve(nameOf(study)));
                }
            }
            return target;
        }
    }

    /** Returns all examples, the one for a first start first. */
    public static List<Example> all() {
        return entries("examples", "*.freight").stream()
                .map(Example::new)
                .sorted(Comparator.comparing((Example example) -> !FIRST.equals(example.fileName()))
                        .thenComparing(Example::fileName))
                .toList();
    }

    private static List<URL> entries(String folder, String pattern) {
        var found = FrameworkUtil.getBundle(Examples.class).findEntries(folder, pattern, false);
        return found == null ? List.of() : Collections.list(found);
    }

    private static String nameOf(URL entry) {
        return entry.getPath().substring(entry.getPath().lastIndexOf('/') + 1);
    }

    private static byte[] bytes(URL entry) throws IOException {
        try (InputStream in = entry.openStream()) {
            return in.readAllBytes();
        }
    }

    private static void copy(byte[] content, Path target) throws IOException {
        if (!Files.exists(target)) {
            Files.createDirectories(target.getParent());
            AtomicFiles.write(target, content);
        }
    }
}
