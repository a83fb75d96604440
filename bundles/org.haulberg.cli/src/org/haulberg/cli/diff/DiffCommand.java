package org.haulberg.cli.diff;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.haulberg.cli.support.ExitStatus;
import org.haulberg.cli.support.GitFiles;
import org.haulberg.diff.Change;
import org.haulberg.diff.ScenarioDiff;
import org.haulberg.io.Scenarios;
import org.haulberg.model.InputException;
import org.haulberg.model.files.FreightFiles;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.text.Labels;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Tells the changes between two scenarios, for a user or as git's external diff. */
@Command(
        name = "diff",
        customSynopsis = "haulberg diff BEFORE AFTER",
        description = "Tells what changed between two scenarios, in the words of the model.",
        footer = {
            "%nAs a diff driver of git:",
            "  git config diff.haulberg.command 'haulberg diff --'",
            "  echo '*.freight diff=haulberg' >> .gitattributes"
        })
public final class DiffCommand implements Callable<Integer> {
    /** Git passes the path, then each side's file, hash and mode; after a rename, the new path and a header too. */
    private static final int GIT_ARGUMENTS = 7;

    private static final int GIT_ARGUMENTS_AFTER_RENAME = 9;

    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "SCENARIO",
            arity = "1..*",
            description = "The earlier and the later scenario, each in any form.")
    private List<String> arguments;

    @Override
    public Integer call() throws InputException, IOException {
        PrintWriter out = spec.commandLine().getOut();
        int count = arguments.size();
        if (count == 2) {
            print(out, arguments.get(0), arguments.get(1));
        } else if (count == GIT_ARGUMENTS || count == GIT_ARGUMENTS_AFTER_RENAME) {
            printForGit(out);
        } else if (count == 1 && System.getenv("GIT_DIFF_PATH_COUNTER") != null) {
            out.println(arguments.get(0) + " is not merged yet.");
        } else {
            throw new ParameterException(spec.commandLine(), "Name two scenarios: the earlier and the later.");
        }
        return ExitStatus.DONE;
    }

    /** Git gives up all further files when its driver fails, so a damaged side is told and passed over. */
    private void printForGit(PrintWriter out) throws IOException {
        String path = arguments.get(0);
        String laterPath = arguments.size() == GIT_ARGUMENTS ? path : arguments.get(GIT_ARGUMENTS);
        out.println("diff --haulberg a/" + path + " b/" + laterPath);
        try {
            print(out, arguments.get(1), arguments.get(4));
        } catch (InputException damaged) {
            damaged.problems().forEach(out::println);
            out.println("Cannot compare " + Labels.brief(laterPath) + ". 'git diff --no-ext-diff' shows its lines.");
        }
        out.println();
    }

    private static void print(PrintWriter out, String before, String after) throws InputException, IOException {
        List<Change> changes = ScenarioDiff.between(read(before), read(after));
        for (Change change : changes) {
            char mark = switch (change.kind()) {
                case ADDED -> '+';
                case REMOVED -> '-';
                case RENAMED, CHANGED -> '~';
            };
            out.println(mark + " " + change.sentence());
        }
        out.println(ScenarioDiff.summary(changes) + ".");
    }

    /** A pipe or a temporary file has no telling name, and is taken for a .freight file. */
    private static Scenario read(String name) throws InputException, IOException {
        if (GitFiles.isNone(name)) {
            return null;
        }
        Path path = Path.of(name);
        if (!Files.exists(path) || Files.isDirectory(path) || name.matches("(?is).*\\.(freight|xls.?|ods|csv)")) {
            return Scenarios.read(path);
        }
        try (InputStream in = Files.newInputStream(path)) {
            return FreightFiles.read(in, name);
        }
    }
}
