package org.haulberg.spark;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** The driver's lines to {@code org.haulberg.study.spark.DriverReplies}. A mark sets them apart from other output. */
final class Replies {
    private static final String MARK = "haulberg-driver ";

    private final Writer out;

    Replies(OutputStream stream) {
        out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
    }

    /** A sentence on how things stand. */
    void note(String sentence) throws IOException {
        send("note", List.of(sentence));
    }

    /** Finished runs, each as its number, a space and its line of the log. */
    void runs(List<String> runs) throws IOException {
        send("run", runs);
    }

    /** Why the study cannot go on. */
    void failure(String sentence) throws IOException {
        send("failure", List.of(sentence));
    }

    private void send(String kind, List<String> texts) throws IOException {
        // Whatever else was printed may not have ended its line.
        out.write('\n');
        for (String text : texts) {
            out.write(MARK + kind + " " + text.replace('\n', ' ').replace('\r', ' ') + "\n");
        }
        out.flush();
    }
}
