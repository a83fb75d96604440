package org.haulberg.cli.merge;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.haulberg.cli.support.CommandFailure;
import org.haulberg.cli.support.ExitStatus;
import org.haulberg.cli.support.GitFiles;
import org.haulberg.model.InputException;
import org.haulberg.model.files.AtomicFiles;
import org.haulberg.model.files.FreightFiles;
import org.haulberg.model.scenario.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Merges two edited versions of a file element by element, as a merge driver for git. */
@Command(
        name = "merge",
        header = "Merges two edits of a .freight file; a merge driver for git.",
        description = {
            "Writes the result over OURS, as git expects. Exits with 1 if it needs mending: both changed the same"
                    + " element, which then stands between conflict markers, or one deleted what the other refers to."
                    + " If a side cannot be read, both stand between markers, and it exits with 2.",
            "To use it, put `*.freight merge=freight` in .gitattributes, and run",
            "  git config merge.freight.driver 'haulberg merge %%O %%A %%B'"
        })
public final class MergeCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "BASE", description = "The version that both started from. May be empty.")
    private Path base;

    @Parameters(index = "1", paramLabel = "OURS", description = "One edited version, which the result replaces.")
    private Path ours;

    @Parameters(index = "2", paramLabel = "THEIRS", description = "The other edited version.")
    private Path theirs;

    @Override
    public Integer call() throws InputException, IOException, CommandFailure {
        byte[] merged;
        try {
            Scenario mine = read(ours, "our version");
            Scenario yours = read(theirs, "their version");
            merged = FreightFiles.mergeOver(
                    GitFiles.isNone(base.toString()) ? new byte[0] : Files.readAllBytes(base), mine, yours);
        } catch (InputException | RuntimeException | OutOfMemoryError unmerged) {
            // Git keeps OURS as the outcome, and without markers it would pass for merged.
            AtomicFiles.write(ours, TextConflict.of(Files.readAllBytes(ours), Files.readAllBytes(theirs)));
            spec.commandLine()
                    .getErr()
                    .println("haulberg: the versions cannot be merged, so both stand between conflict markers.");
            throw unmerged;
        }
        AtomicFiles.write(ours, merged);
        try {
            // The name is left out, since git passes that of a temporary file.
            FreightFiles.read(new ByteArrayInputStream(merged), "");
            return ExitStatus.DONE;
        } catch (InputException unfinished) {
            throw new CommandFailure(ExitStatus.FAILED, "the merged file needs mending.\n" + unfinished.getMessage());
        }
    }

    private static Scenario read(Path file, String name) throws InputException, IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return FreightFiles.read(in, name);
        }
    }
}
