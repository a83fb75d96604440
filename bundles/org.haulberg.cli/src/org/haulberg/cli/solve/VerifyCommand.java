package org.haulberg.cli.solve;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.haulberg.cli.support.Columns;
import org.haulberg.cli.support.CommandFailure;
import org.haulberg.cli.support.ExitStatus;
import org.haulberg.figures.Numbers;
import org.haulberg.game.Game;
import org.haulberg.game.result.Residual;
import org.haulberg.game.solver.Gaps;
import org.haulberg.game.verify.Verification;
import org.haulberg.game.verify.Verifier;
import org.haulberg.io.result.ResultClaims;
import org.haulberg.io.result.ResultJson;
import org.haulberg.model.Games;
import org.haulberg.model.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Checks a result file, from any program, against a scenario. */
@Command(
        name = "verify",
        sortOptions = false,
        header = "Checks any result against the game's equations.",
        description = "Exits with 1, and says which condition fails and where, unless the result is an equilibrium"
                + " with the NPVs that it claims. That a plan is the shipper's best cannot be checked from a file.")
final class VerifyCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private ScenarioArgument input;

    @Parameters(index = "1", paramLabel = "RESULT.json", description = "A result, as solve --json writes it.")
    private Path file;

    @Override
    public Integer call() throws InputException, CommandFailure {
        PrintWriter out = spec.commandLine().getOut();
        Game game = Games.of(input.read(spec.commandLine().getErr()));
        ResultClaims claims = ResultJson.read(file, game);
        double[] carrierNpvs =
                claims.carrierNpvs().stream().mapToDouble(Double::doubleValue).toArray();
        Verification verification = Verifier.verify(
                        claims.equilibrium(), Runtime.getRuntime().availableProcessors())
                .withClaimedNpvs(claims.shipperNpv(), carrierNpvs);
        if (claims.upperBound().isPresent()) {
            verification = verification.withClaimedBound(claims.upperBound().getAsDouble());
        }
        printConditions(verification.residuals(), out);
        printPlayers(game, verification, out);
        List<String> faults = new ArrayList<>(verification.faults());
        faults.addAll(unsupported(claims, new Gaps(game)));
        if (!faults.isEmpty()) {
            out.flush();
            faults.add(0, file + " does not pass verification:");
            throw new CommandFailure(
                    ExitStatus.FAILED,
                    String.join(
                            System.lineSeparator() + "  ",
                            faults.stream().map(Columns::printable).toList()));
        }
        out.println(file + " is a verified equilibrium: every residual is within " + Numbers.ratio(Verifier.TOLERANCE)
                + ".");
        out.println(
                claims.upperBound().isEmpty()
                        ? "It gives no bound, so the shipper may have a better plan."
                        : "Its bound of " + Numbers.amount(claims.upperBound().getAsDouble())
                                + " is the solver's claim; a file cannot prove that no plan is better.");
        return ExitStatus.DONE;
    }

    /** The claims of optimality that the file's own figures contradict. */
    private static List<String> unsupported(ResultClaims claims, Gaps gaps) {
        if (claims.upperBound().isEmpty()) {
            return claims.status().equals("optimal") || claims.gap().isPresent()
                    ? List.of(
                            "\"optimality\" fails: it claims to be optimal or within a gap, but gives no upper bound.")
                    : List.of();
        }
        double bound = claims.upperBound().getAsDouble();
        // Another program may measure its gap against the bound, or against at least 1.
        double gap =
                (bound - claims.shipperNpv()) / Math.max(Math.max(1, Math.abs(bound)), gaps.scale(claims.shipperNpv()));
        return claims.gap().orElse(gap) < gap - Verifier.TOLERANCE
                ? List.of("\"optimality\" fails: it claims a gap of "
                        + Numbers.ratio(claims.gap().getAsDouble()) + ", but its NPV is " + Numbers.ratio(gap)
                        + " below its bound.")
                : List.of();
    }

    private static void printConditions(List<Residual> residuals, PrintWriter out) {
        new Columns()
                .text("Condition", residuals.stream().map(Residual::condition).toList())
                .figures(
                        "Residual",
                        residuals.stream().map(one -> Numbers.ratio(one.size())).toList())
                .text(
                        "",
                        residuals.stream()
                                .map(one -> one.size() <= Verifier.TOLERANCE ? "ok" : "FAILS")
                                .toList())
                .text("Largest at", residuals.stream().map(Residual::place).toList())
                .print(out);
        out.println();
    }

    private static void printPlayers(Game game, Verification verification, PrintWriter out) {
        int carriers = game.carriers().count();
        double[] npvs = IntStream.range(-1, carriers)
                .mapToDouble(c -> c < 0 ? verification.shipperNpv() : verification.carrierNpv(c))
                .toArray();
        double[] gains = IntStream.range(-1, carriers)
                .mapToDouble(c -> c < 0 ? Double.NaN : verification.deviationGain(c))
                .toArray();
        int decimals = Numbers.decimalsFor(npvs);
        new Columns()
                .text(
                        "Player",
                        IntStream.range(-1, carriers)
                                .mapToObj(
                                        c -> c < 0 ? "Shipper" : game.carriers().id(c))
                                .toList())
                .numbers("NPV", decimals, npvs)
                .numbers("Gain by deviating", decimals, gains)
                .print(out);
        out.println();
    }
}
