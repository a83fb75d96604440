package org.haulberg.benchmarks;

import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.haulberg.game.Game;
import org.haulberg.game.result.Result;
import org.haulberg.game.result.Status;
import org.haulberg.game.run.SolverInfo;
import org.haulberg.game.run.Solvers;
import org.haulberg.game.run.Solving;
import org.haulberg.game.solver.Progress;
import org.haulberg.game.solver.Solution;
import org.haulberg.game.solver.SolverException;
import org.haulberg.game.solver.SolverOptions;
import org.haulberg.io.Scenarios;
import org.haulberg.model.Games;
import org.haulberg.model.InputException;
import org.haulberg.model.scenario.Scenario;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * Routing and solving in a warm JVM, which is what {@code solver.seconds} covers. Every call gets a new game, because a
 * game keeps its routes. Before any timing, the same solve must be verified and proved.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.SECONDS)
public class WarmSolve {
    /** The scenario's path. */
    @Param("")
    public String path;

    /** The most threads to use. */
    @Param("1")
    public int threads;

    private final SolverInfo solver = Solvers.installed().get(Solvers.DEFAULT_ID);
    private Scenario scenario;
    private SolverOptions options;
    private Game game;

    /** Solves a scenario as the product does, and refuses a result that is not proved. */
    static Result proved(Scenario scenario, SolverOptions options) throws SolverException {
        Result result =
                Solving.solve(Games.of(scenario), Solvers.installed().get(Solvers.DEFAULT_ID), options, Progress.NONE);
        if (result.status() != Status.OPTIMAL) {
            throw new SolverException("The result is not proved optimal.");
        }
        return result;
    }

    /** Reads the scenario. */
    @Setup(Level.Trial)
    public void read() throws InputException, SolverException {
        scenario = Scenarios.read(Path.of(path));
        options = SolverOptions.defaults().withThreads(threads);
        proved(scenario, options);
    }

    /** Not timed. */
    @Setup(Level.Invocation)
    public void newGame() {
        game = Games.of(scenario);
    }

    /** The timed call. */
    @Benchmark
    public Solution solve() throws SolverException {
        return solver.solver().solve(game, options, Progress.NONE);
    }
}
