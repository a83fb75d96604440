package org.haulberg.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.haulberg.cli.support.ExitStatus;
import picocli.CommandLine;

/** The command line. It runs on a flat class path; the launcher script opens the workbench without it. */
public final class Main {
    private static final int BUFFER = 1 << 16;

    private Main() {}

    /** Runs one command and exits with its status. Both streams are UTF-8, whatever the locale. */
    public static void main(String[] args) {
        var out = new PrintWriter(new BufferedWriter(utf8(new FileOutputStream(FileDescriptor.out)), BUFFER));
        var err = new PrintWriter(utf8(new FileOutputStream(FileDescriptor.err)), true);
        // Whatever a plug-in or a library prints must not end up among the results.
        System.setOut(System.err);
        System.exit(execute(out, err, args));
    }

    /** Runs one command, with results to {@code out} and all else to {@code err}, and returns its exit status. */
    public static int execute(PrintWriter out, PrintWriter err, String... args) {
        return execute(Commands.forArguments(args), out, err, args);
    }

    static int execute(CommandLine commands, PrintWriter out, PrintWriter err, String... args) {
        int status;
        try {
            status = commands.setOut(out)
                    .setErr(err)
                    .setParameterExceptionHandler((mistake, given) -> Failures.usage(mistake, err))
                    .setExecutionExceptionHandler((failure, command, parsed) -> Failures.tell(failure, err))
                    .execute(args);
        } catch (Error failure) {
            status = Failures.tell(failure, err);
        }
        if (out.checkError() && status == ExitStatus.DONE) {
            err.println("haulberg: the output is incomplete: the disk is full or the reader has gone.");
            status = ExitStatus.FAILED;
        }
        err.flush();
        return status;
    }

    private static OutputStreamWriter utf8(OutputStream stream) {
        return new OutputStreamWriter(stream, StandardCharsets.UTF_8);
    }
}
