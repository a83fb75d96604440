package org.haulberg.ui.transfer.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.eclipse.core.runtime.ILog;
import org.haulberg.model.InputException;
import org.haulberg.model.Problem;

/** Puts the readers' problems into the words of a wizard. */
final class Wording {
    private Wording() {}

    /** One line a problem, errors first, with paths that start at the source and the wizard's fields for options. */
    static List<String> lines(List<Problem> problems, Path source) {
        String folder = source == null || source.getParent() == null || !Files.exists(source)
                ? ""
                : source.getParent() + source.getFileSystem().getSeparator();
        return problems.stream()
                .sorted(Comparator.comparing(problem -> !problem.isError()))
                .map(problem -> {
                    String file = problem.file().startsWith(folder)
                            ? problem.file().substring(folder.length())
                            : problem.file();
                    String cause = problem.cause()
                            .replaceAll(" with --where \"(.*?)=(.*?)\"", " above, such as rows where $1 is $2")
                            .replace("with import-rates", "with File > Import > Rate Card")
                            .replace("with fit,", "with File > Import > Shipment History,")
                            .replaceAll(" with --[a-z-]+( \\w+=HEADER)?", " above")
                            .replace("with import-network", "with File > Import > Road Network");
                    return new Problem(problem.severity(), file, problem.place(), cause).toString();
                })
                .toList();
    }

    /** What to tell of a failure. One that is not the input's fault also goes to the error log. */
    static List<Problem> problemsOf(Throwable failure) {
        if (failure instanceof InputException refused) {
            return refused.problems();
        }
        if (failure instanceof OutOfMemoryError) {
            return List.of(
                    Problem.error(
                            "",
                            "",
                            "This needs more memory than the workbench may use. Close other scenarios, or use the command line."));
        }
        ILog.of(Wording.class).error("An import or export failed", failure);
        return List.of(Problem.error("", "", "An internal error occurred. The Error Log has the details."));
    }
}
