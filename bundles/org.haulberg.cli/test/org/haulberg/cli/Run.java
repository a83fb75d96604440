package org.haulberg.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** One run of the command line in this process: its exit status and what it printed. */
public record Run(int status, String out, String err) {
    /** Runs {@code haulberg} with these arguments, which may be paths or numbers too. */
    public static Run of(Object... args) {
        var out = new StringWriter();
        var err = new StringWriter();
        String[] words = Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
        int status = Main.execute(new PrintWriter(out), new PrintWriter(err), words);
        return new Run(status, out.toString(), err.toString());
    }
}
