package org.haulberg.study.run;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.Channels;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.haulberg.model.InputException;
import org.haulberg.model.files.AtomicFiles;

/**
 * The file to which runs are added as they finish; {@link LogContents} says which of them count. It is in the lowest
 * version that holds its runs. A kill can at worst cut the last line short, which its checksum shows.
 */
final class RunLog implements Closeable {
    static final String NAME = "runs.log";

    private final RandomAccessFile file;
    private final Path folder;
    private final StudyPlan plan;
    private final LogContents contents;

    private int version;
    private boolean begun;

    private RunLog(RandomAccessFile file, Path folder, StudyPlan plan, LogContents contents) {
        this.file = file;
        this.folder = folder;
        this.plan = plan;
        this.contents = contents;
        version = Math.max(1, contents.version());
    }

    /** Reads the log, if there is one, and changes nothing. */
    static LogContents read(Path folder, StudyPlan plan) throws IOException, InputException {
        Path path = folder.resolve(NAME);
        if (!Files.exists(path)) {
            return LogContents.NONE;
        }
        try (BufferedReader lines = Files.newBufferedReader(path, StandardCharsets.ISO_8859_1)) {
            return LogContents.read(lines, path, plan);
        }
    }

    /** Locks the log for writing and reads it. Nothing in it changes before {@link #begin} or the first run. */
    static RunLog open(Path folder, StudyPlan plan, boolean restart) throws IOException, InputException {
        Path path = folder.resolve(NAME);
        var file = new RandomAccessFile(path.toFile(), "rw");
        try {
            lock(file, path);
            // Closing any other handle on the file would give up the lock.
            var lines = new BufferedReader(Channels.newReader(file.getChannel(), StandardCharsets.ISO_8859_1));
            LogContents contents = LogContents.read(lines, path, plan);
            return new RunLog(file, folder, plan, restart ? LogContents.NONE : contents);
        } catch (IOException | InputException | RuntimeException failure) {
            file.close();
            throw failure;
        }
    }

    LogContents contents() {
        return contents;
    }

    /** Makes it this plan's log. One that does not count, or is not wanted, is first copied to runs.previous.log. */
    void begin() throws IOException {
        synchronized (file) {
            if (!begun) {
                if (contents.version() == 0) {
                    startOver();
                } else {
                    resume();
                }
                begun = true;
            }
        }
    }

    void add(String key, Run run) throws IOException {
        byte[] line = (RunLines.format(key, run) + "\n").getBytes(StandardCharsets.ISO_8859_1);
        synchronized (file) {
            begin();
            if (RunLines.version(run) > version) {
                // A line of an older version is a line of a newer one too, so only the digit changes.
                version = RunLines.version(run);
                file.seek(LogContents.KIND.length());
                file.writeBytes(Integer.toString(version));
                file.seek(file.length());
            }
            file.write(line);
        }
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    private static void lock(RandomAccessFile file, Path path) throws IOException, InputException {
        boolean locked;
        try {
            locked = file.getChannel().tryLock() != null;
        } catch (OverlappingFileLockException inThisProgram) {
            locked = false;
        }
        if (!locked) {
            throw new InputException(
                    path.toString(), "", "another study is running in this folder; wait for it to end");
        }
    }

    private void resume() throws IOException {
        file.seek(file.length() - 1);
        if (file.read() != '\n') {
            file.write('\n');
        }
        if (!contents.stamped()) {
            file.writeBytes(LogContents.stamp(plan) + "\n");
        }
    }

    private void startOver() throws IOException {
        if (file.length() > 0) {
            file.seek(0);
            AtomicFiles.write(
                    folder.resolve("runs.previous.log"),
                    out -> Channels.newInputStream(file.getChannel()).transferTo(out));
        }
        file.setLength(0);
        String header = LogContents.header(plan) + LogContents.stamp(plan) + "\n";
        file.write(header.getBytes(StandardCharsets.ISO_8859_1));
    }
}
