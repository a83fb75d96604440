package org.haulberg.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** The main class of the jar for {@code spark-submit}: the command line, with this process as the Spark driver. */
public final class SubmitMain {
    private SubmitMain() {}

    /** Runs one command and exits with its status. Solvers come from {@code dropins} beside the jar. */
    public static void main(String[] args) throws Exception {
        Path jar = Path.of(SubmitMain.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        List<Path> classPath =
                new ArrayList<>(IsolatedProgram.unpack(jar, Path.of(System.getProperty("java.io.tmpdir"))));
        classPath.addAll(dropins(jar));
        System.setProperty("java.awt.headless", "true");
        var program = new IsolatedProgram(classPath);
        BiConsumer<InputStream, OutputStream> driver = Driver::serve;
        program.call(() -> {
            program.type("org.haulberg.study.spark.SubmittedDriver")
                    .getMethod("install", BiConsumer.class, List.class)
                    .invoke(null, driver, classPath);
            return program.type("org.haulberg.cli.Main")
                    .getMethod("main", String[].class)
                    .invoke(null, (Object) args);
        });
    }

    private static List<Path> dropins(Path jar) throws IOException {
        String given = System.getenv("HAULBERG_DROPINS");
        Path folder = given == null || given.isEmpty() ? jar.resolveSibling("dropins") : Path.of(given);
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList();
        }
    }
}
