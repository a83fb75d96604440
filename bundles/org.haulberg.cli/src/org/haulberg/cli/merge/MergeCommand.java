package org.haulberg.cli.merge;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.haulberg.cli.support.CommandFailure;
import org.haulberg.cli.support.ExitStatus;
import org.haulberg.model.InputException;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.files.AtomicFiles;
import org.haulberg.model.files.FreightFiles;
import org.haulberg.model.scenario.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Merges two edited versions of a file element by element, as a merge driver for git. */
@Command(
        name = "merge",
        header = "Merges two edits of a .freight file; a merge driver for git.",
        description = {
            "Writes the result over OURS, as git expects. Exits with 1 if it needs mending: both changed the same"
                    + " element, which then stands between conflict markers, or one deleted what the other refers to.",
            "To use it, put `*.freight merge=freight` in .gitattributes, and run",
            "  git config merge.freight.driver 'haulberg merge %%O %%A %%B'"
        })
public final class MergeCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "BASE", description = "The version that both started from. May be empty.")
    private Path base;

    @Parameters(index = "1", paramLabel = "OURS", description = "One edited version, which the result replaces.")
    private Path ours;

    @Parameters(index = "2", paramLabel = "THEIRS", description = "The other edited version.")
    private Path theirs;

    @Override
    public Integer call() throws InputException, IOException, CommandFailure {
        // Git gives an empty base when both sides added the file.
        boolean added = Files.isRegularFile(base) && Files.size(base) == 0;
        Scenario common = added ? ScenarioEdits.newScenario(null) : FreightFiles.read(base);
        byte[] merged = FreightFiles.merge(common, FreightFiles.read(ours), FreightFiles.read(theirs));
        AtomicFiles.write(ours, merged);
        try {
            // The name is left out, since git passes that of a temporary file.
            FreightFiles.read(new ByteArrayInputStream(merged), "");
            return ExitStatus.DONE;
        } catch (InputException unfinished) {
            throw new CommandFailure(ExitStatus.FAILED, "the merged file needs mending.\n" + unfinished.getMessage());
        }
    }
}
