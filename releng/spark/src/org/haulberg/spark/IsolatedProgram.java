package org.haulberg.spark;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * Haulberg's jars in a class loader that sees the JDK and nothing of Spark, so that no library of either can meet the
 * other's. They travel whole, under {@code lib/} in an archive: JOptimizer's licence forbids shading.
 */
final class IsolatedProgram {
    private static final String FOLDER = "lib/";

    private final ClassLoader loader;

    IsolatedProgram(List<Path> classPath) throws IOException {
        List<URL> urls = new ArrayList<>();
        for (Path entry : classPath) {
            urls.add(entry.toUri().toURL());
        }
        loader = new URLClassLoader("haulberg", urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    }

    /** Writes the jars and folders of a class path into an archive, under names that keep their order. */
    static void pack(List<Path> classPath, Path archive) throws IOException {
        try (var zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(archive)))) {
            zip.setLevel(Deflater.NO_COMPRESSION);
            for (int index = 0; index < classPath.size(); index++) {
                Path entry = classPath.get(index).toRealPath();
                String name = String.format(Locale.ROOT, "%s%04d", FOLDER, index);
                try (Stream<Path> files = Files.walk(entry)) {
                    for (Path file : files.filter(Files::isRegularFile).toList()) {
                        String inside = entry.relativize(file).toString().replace('\\', '/');
                        zip.putNextEntry(new ZipEntry(inside.isEmpty() ? name + ".jar" : name + "/" + inside));
                        Files.copy(file, zip);
                    }
                }
            }
        }
    }

    /** Takes an archive's class path out into a new folder, which is deleted when Java exits. */
    static List<Path> unpack(Path archive, Path parent) throws IOException {
        Path folder =
                Files.createTempDirectory(parent, "haulberg").toAbsolutePath().normalize();
        try (var zip = new ZipFile(archive.toFile())) {
            for (ZipEntry entry : zip.stream().toList()) {
                if (entry.getName().startsWith(FOLDER) && !entry.isDirectory()) {
                    Path file = folder.resolve(entry.getName().substring(FOLDER.length()));
                    if (!file.normalize().startsWith(folder)) {
                        throw new IOException(archive + " is damaged");
                    }
                    Files.createDirectories(file.getParent());
                    try (InputStream in = zip.getInputStream(entry)) {
                        Files.copy(in, file);
                    }
                }
            }
        }
        try (Stream<Path> all = Files.walk(folder)) {
            all.forEach(file -> file.toFile().deleteOnExit());
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        }
    }

    Class<?> type(String name) throws ClassNotFoundException {
        return loader.loadClass(name);
    }

    /** Calls into the program. Libraries that look for providers through the thread then find its own, not Spark's. */
    <T> T call(Callable<T> work) throws Exception {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(loader);
        try {
            return work.call();
        } finally {
            thread.setContextClassLoader(before);
        }
    }
}
