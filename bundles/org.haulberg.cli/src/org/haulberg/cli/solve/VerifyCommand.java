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
import org.haulberg.game.MarketRule;
import org.haulberg.game.result.Residual;
import org.haulberg.game.verify.Verification;
import org.haulberg.game.verify.Verifier;
import org.haulberg.io.result.ClaimedSolution;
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
        header = "Checks any result, and its proof, against the game's equations.",
        description = "Exits with 1, and says which condition fails and where, unless the result is an equilibrium"
                + " with the NPVs that it claims. It recomputes the bound from the result's values of stock and"
                + " fleets. Under the tender rule that is the whole proof; under the paper's, it says how much rests"
                + " on the solver's branching.")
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
        ClaimedSolution solution = ResultJson.readSolution(file, game);
        ResultClaims claims = solution.claims();
        double[] carrierNpvs =
                claims.carrierNpvs().stream().mapToDouble(Double::doubleValue).toArray();
        int threads = Runtime.getRuntime().availableProcessors();
        Verification verification =
                Verifier.verify(claims.equilibrium(), threads).withClaimedNpvs(claims.shipperNpv(), carrierNpvs);
        ProofCheck proof = new ProofCheck(solution, verification.shipperNpv(), threads);
        List<String> unproved = verification.passed() ? proof.faults() : List.of();
        if (proof.lowestBound().isPresent()) {
            verification = verification.withClaimedBound(proof.lowestBound().getAsDouble());
        }
        printConditions(verification.residuals(), out);
        printPlayers(game, verification, out);
        List<String> faults = new ArrayList<>(verification.faults());
        faults.addAll(unproved);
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
        out.println(proof.verdict());
        return ExitStatus.DONE;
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
        Columns players = new Columns()
                .text(
                        "Player",
                        IntStream.range(-1, carriers)
                                .mapToObj(
                                        c -> c < 0 ? "Shipper" : game.carriers().id(c))
                                .toList())
                .numbers("NPV", decimals, npvs);
        (game.rule() == MarketRule.PAPER ? players.numbers("Gain by deviating", decimals, gains) : players).print(out);
        out.println();
    }
}
