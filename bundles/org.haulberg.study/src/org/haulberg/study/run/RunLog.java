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
import java.util.HashMap;
import java.util.Map;
import org.haulberg.model.InputException;
import org.haulberg.model.files.AtomicFiles;
import org.haulberg.study.SolverChoice;

/**
 * The file to which runs are added as they finish. Its first three lines give the format, the baseline's hash and the
 * solver; runs count only under the same three. A kill can at worst cut the last line short, which its checksum shows.
 */
final class RunLog implements Closeable {
    static final String NAME = "runs.log";

    private static final String KIND = "haulberg-runs ";
    private static final String FORMAT = KIND + 1;

    private final RandomAccessFile file;
    private final Contents contents;

    /**
     * What a log holds for a plan.
     *
     * @param runs   by key
     * @param notice why runs in the log do not count, or empty
     * @param usable whether runs can be added to it
     */
    record Contents(Map<String, Run> runs, String notice, boolean usable) {
        static final Contents NONE = new Contents(Map.of(), "", false);
    }

    private RunLog(RandomAccessFile file, Contents contents) {
        this.file = file;
        this.contents = contents;
    }

    /** Reads the log, if there is one, and changes nothing. */
    static Contents read(Path folder, StudyPlan plan) throws IOException, InputException {
        Path path = folder.resolve(NAME);
        if (!Files.exists(path)) {
            return Contents.NONE;
        }
        try (BufferedReader lines = Files.newBufferedReader(path, StandardCharsets.ISO_8859_1)) {
            return read(lines, path, plan);
        }
    }

    /** Locks the log for writing. One that does not count, or is not wanted, is first copied to runs.previous.log. */
    static RunLog open(Path folder, StudyPlan plan, boolean restart) throws IOException, InputException {
        Path path = folder.resolve(NAME);
        var file = new RandomAccessFile(path.toFile(), "rw");
        try {
            lock(file, path);
            // Closing any other handle on the file would give up the lock.
            var lines = new BufferedReader(Channels.newReader(file.getChannel(), StandardCharsets.ISO_8859_1));
            Contents contents = read(lines, path, plan);
            if (restart || !contents.usable()) {
                startOver(file, folder, plan);
                return new RunLog(file, restart ? Contents.NONE : contents);
            }
            file.seek(file.length() - 1);
            if (file.read() != '\n') {
                file.write('\n');
            }
            return new RunLog(file, contents);
        } catch (IOException | InputException | RuntimeException failure) {
            file.close();
            throw failure;
        }
    }

    Contents contents() {
        return contents;
    }

    void add(String key, Run run) throws IOException {
        byte[] line = (RunLines.format(key, run) + "\n").getBytes(StandardCharsets.ISO_8859_1);
        synchronized (file) {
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

    private static void startOver(RandomAccessFile file, Path folder, StudyPlan plan) throws IOException {
        if (file.length() > 0) {
            file.seek(0);
            AtomicFiles.write(
                    folder.resolve("runs.previous.log"),
                    out -> Channels.newInputStream(file.getChannel()).transferTo(out));
        }
        file.setLength(0);
        String header = FORMAT + "\n" + scenarioLine(plan) + "\n" + solverLine(plan) + "\n";
        file.write(header.getBytes(StandardCharsets.ISO_8859_1));
    }

    private static Contents read(BufferedReader lines, Path path, StudyPlan plan) throws IOException, InputException {
        String format = lines.readLine();
        if (format == null || KIND.startsWith(format)) {
            return Contents.NONE;
        }
        if (!format.equals(FORMAT)) {
            throw new InputException(
                    path.toString(),
                    "line 1",
                    (format.startsWith(KIND) ? "a newer Haulberg wrote this log" : "this is not a log of Haulberg's")
                            + "; move it away, or use another folder");
        }
        if (!scenarioLine(plan).equals(lines.readLine())) {
            return new Contents(Map.of(), "The scenario has changed since the earlier runs.", false);
        }
        if (!solverLine(plan).equals(lines.readLine())) {
            return new Contents(Map.of(), "The solver or its settings have changed since the earlier runs.", false);
        }
        Map<String, Run> runs = new HashMap<>();
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            RunLines.parse(line).ifPresent(entry -> runs.put(entry.getKey(), entry.getValue()));
        }
        return new Contents(runs, "", true);
    }

    private static String scenarioLine(StudyPlan plan) {
        return "scenario " + plan.scenarioHash();
    }

    private static String solverLine(StudyPlan plan) {
        SolverChoice choice = plan.study().solver();
        var line = new StringBuilder("solver " + RunLines.encode(choice.id()) + " "
                + RunLines.encode(plan.solver().version()) + " " + choice.gap() + " " + choice.timeLimit());
        choice.options().forEach((name, value) -> line.append(' ').append(RunLines.encode(name + "=" + value)));
        return line.toString();
    }
}
