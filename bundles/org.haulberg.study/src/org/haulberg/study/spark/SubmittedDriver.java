package org.haulberg.study.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

/** The driver in this very process, when {@code spark-submit} has started Haulberg and not the other way round. */
public final class SubmittedDriver {
    private static volatile SubmittedDriver installed;

    private final BiConsumer<InputStream, OutputStream> driver;
    private final List<Path> classPath;

    private SubmittedDriver(BiConsumer<InputStream, OutputStream> driver, List<Path> classPath) {
        this.driver = driver;
        this.classPath = List.copyOf(classPath);
    }

    /** From now on studies run through this driver. The submitted jar calls it by name, across class loaders. */
    public static void install(BiConsumer<InputStream, OutputStream> driver, List<Path> classPath) {
        installed = new SubmittedDriver(driver, classPath);
    }

    static Optional<SubmittedDriver> installed() {
        return Optional.ofNullable(installed);
    }

    DriverConnection start() throws IOException {
        Pipe requests = Pipe.open();
        Pipe replies = Pipe.open();
        var thread = new Thread(
                () -> {
                    try (InputStream in = Channels.newInputStream(requests.source());
                            OutputStream out = Channels.newOutputStream(replies.sink())) {
                        driver.accept(in, out);
                    } catch (IOException unclosed) {
                        throw new UncheckedIOException(unclosed);
                    }
                },
                "Haulberg Spark driver");
        thread.setDaemon(true);
        thread.start();
        return new DriverConnection(
                Channels.newOutputStream(requests.sink()),
                Channels.newInputStream(replies.source()),
                classPath,
                thread::interrupt);
    }
}
