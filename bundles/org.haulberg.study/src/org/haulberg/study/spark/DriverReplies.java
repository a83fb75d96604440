package org.haulberg.study.spark;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.haulberg.study.run.PendingRuns;

/** Reads the lines that {@code org.haulberg.spark.Replies} writes. Whatever else the driver prints goes to its log. */
final class DriverReplies {
    private static final String NOTE = "haulberg-driver note ";
    private static final String RUN = "haulberg-driver run ";
    private static final String FAILURE = "haulberg-driver failure ";

    private final PendingRuns runs;
    private final Path log;
    private volatile boolean heard;

    DriverReplies(PendingRuns runs, Path log) {
        this.runs = runs;
        this.log = log;
    }

    /** Whether the driver has said anything. From then on it limits its own waiting. */
    boolean hasHeard() {
        return heard;
    }

    /** Adds each run as it comes, until the output ends or tells of a failure. */
    void read(InputStream replies) throws IOException {
        var lines = new BufferedReader(new InputStreamReader(replies, StandardCharsets.UTF_8));
        boolean damaged = false;
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            if (line.startsWith(RUN)) {
                // A driver that is killed leaves its last line cut short, which is no fault of the run.
                if (damaged) {
                    throw new SparkException("An executor returned a run that is not one of this study's.");
                }
                damaged = !add(line.substring(RUN.length()));
            } else if (line.startsWith(NOTE)) {
                heard = true;
                runs.monitor().notice(line.substring(NOTE.length()));
            } else if (line.startsWith(FAILURE)) {
                throw new SparkException(line.substring(FAILURE.length()));
            } else if (!line.isEmpty()) {
                Files.writeString(log, line + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            }
        }
    }

    private boolean add(String reply) throws IOException {
        String[] parts = reply.split(" ", 2);
        return parts.length == 2 && parts[0].matches("\\d{1,9}") && runs.add(Integer.parseInt(parts[0]), parts[1]);
    }
}
