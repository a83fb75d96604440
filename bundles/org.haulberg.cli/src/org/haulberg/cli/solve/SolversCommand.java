package org.haulberg.cli.solve;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.concurrent.Callable;
import org.haulberg.cli.support.Columns;
import org.haulberg.cli.support.ExitStatus;
import org.haulberg.game.run.SolverInfo;
import org.haulberg.game.run.Solvers;
import org.haulberg.game.solver.Option;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Lists the installed solvers. Each begins a line with its id, and all else is indented. */
@Command(
        name = "solvers",
        header = "Lists the installed solvers and their options.",
        description = "Choose one with solve --solver ID, and set its options with --option NAME=VALUE.")
final class SolversCommand implements Callable<Integer> {
    private static final int WIDTH = 100;

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() {
        PrintWriter out = spec.commandLine().getOut();
        boolean first = true;
        for (SolverInfo solver : Solvers.installed().all()) {
            if (!first) {
                out.println();
            }
            first = false;
            String mark = solver.id().equals(Solvers.DEFAULT_ID) ? " (default)" : "";
            String version = solver.version().isEmpty() ? "" : ", version " + solver.version();
            out.println(Columns.printable(solver.id() + mark + "  " + solver.name() + version));
            wrap("  ", solver.description(), out);
            for (Option<?> option : solver.options()) {
                out.println(Columns.printable("  --option " + option.name() + "=" + shown(option.defaultValue())));
                wrap("      ", option.description() + " Allowed: " + allowed(option) + ".", out);
            }
        }
        out.flush();
        for (String problem : Solvers.installed().problems()) {
            spec.commandLine().getErr().println("warning: " + Columns.printable(problem));
        }
        return ExitStatus.DONE;
    }

    private static String allowed(Option<?> option) {
        return option instanceof Option.Real real
                ? "a number from " + shown(real.min()) + " to " + shown(real.max())
                : option.allowed();
    }

    /** A value as a user would type it. */
    private static String shown(Object value) {
        if (value instanceof Double number && Double.isFinite(number)) {
            BigDecimal exact = BigDecimal.valueOf(number).stripTrailingZeros();
            return exact.scale() < 5 && exact.scale() > -7
                    ? exact.toPlainString()
                    : number.toString().replace(".0E", "E").replace('E', 'e');
        }
        return value instanceof Boolean flag ? flag ? "yes" : "no" : String.valueOf(value);
    }

    private static void wrap(String indent, String text, PrintWriter out) {
        String rest = Columns.printable(text).strip();
        while (!rest.isEmpty()) {
            int room = WIDTH - indent.length();
            int cut = rest.length() <= room ? -1 : rest.lastIndexOf(' ', room);
            out.println(indent + (cut < 0 ? rest : rest.substring(0, cut)));
            rest = cut < 0 ? "" : rest.substring(cut).strip();
        }
    }
}
