package org.haulberg.solver.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.haulberg.game.Game;
import org.haulberg.game.GameBuilder;
import org.haulberg.game.Periods;
import org.haulberg.game.result.Result;
import org.haulberg.game.run.SolverInfo;
import org.haulberg.game.run.Solving;
import org.haulberg.game.solver.GameFeature;
import org.haulberg.game.solver.Gaps;
import org.haulberg.game.solver.Option;
import org.haulberg.game.solver.Progress;
import org.haulberg.game.solver.Solver;
import org.haulberg.game.solver.SolverException;
import org.haulberg.game.solver.SolverOptions;
import org.haulberg.game.verify.Verifier;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * The JUnit 5 tests that every solver must pass. Extend it and implement {@link #solver}.
 *
 * <p>It asks for valid answers, not for good ones: a solver need not find the optimum or give a bound. A game that the
 * solver {@linkplain Solver#declines declines} is skipped, and so is one with a {@link GameFeature} that it does
 * not declare.
 */
public abstract class SolverContract {
    private static final int SEEDS = 8;

    /** The solver under test. */
    protected abstract Solver solver();

    /** The settings for every solve. Override it to make a slow solver quicker. */
    protected SolverOptions options() {
        return SolverOptions.defaults();
    }

    /** Options have distinct names, help, and defaults within their bounds. */
    @Test
    public void declaresItsOptionsProperly() {
        SolverInfo info = SolverInfo.of("under-test", solver());
        info.check(options());
        for (Option<?> option : info.options()) {
            assertFalse(option.description().isBlank(), "Option " + option.name() + " has no description.");
        }
    }

    /** Random games of every kind end in a verified equilibrium. */
    @TestFactory
    public Stream<DynamicTest> solvesRandomGames() {
        return Stream.of(
                        solving("ordinary", SEEDS, RandomGames::ordinary),
                        solving("hard", SEEDS, RandomGames::hard),
                        solving("paper", 1, RandomGames::paper))
                .flatMap(tests -> tests);
    }

    /** So do the games at the model's edges. */
    @TestFactory
    public Stream<DynamicTest> solvesExtremeGames() {
        return ExtremeGames.all().entrySet().stream()
                .map(game -> dynamicTest(game.getKey(), () -> solve(game.getValue(), options())));
    }

    /** A solver that declares the tender rule solves its games, the wild ones too. */
    @TestFactory
    public Stream<DynamicTest> solvesTenderGames() {
        if (!solver().supportedFeatures().contains(GameFeature.TENDER_RULE)) {
            return Stream.empty();
        }
        return Stream.of(
                        solving("oneLane", 1, seed -> TenderGames.oneLane()),
                        solving(
                                "ordinary",
                                SEEDS,
                                seed -> TenderGames.ordinary(seed).build()),
                        solving(
                                "wild",
                                3 * SEEDS,
                                seed -> TenderGames.wild(seed).build()))
                .flatMap(tests -> tests);
    }

    /** A solver that declares handling costs or listed lane costs counts them under the paper's rule. */
    @TestFactory
    public Stream<DynamicTest> countsHandlingAndListedCosts() {
        return Stream.of(GameFeature.HANDLING_COSTS, GameFeature.LISTED_LANE_COSTS)
                .filter(solver().supportedFeatures()::contains)
                .map(feature -> dynamicTest(feature.words(), () -> solve(withCosts(feature), options())));
    }

    /** Tiny games are solved, and a bound, if there is one, is not below the best plan on a grid. */
    @TestFactory
    public Stream<DynamicTest> boundsHoldAgainstBruteForce() {
        return LongStream.range(0, 2 * SEEDS)
                .mapToObj(seed -> dynamicTest("tiny(" + seed + ")", () -> {
                    Game game = RandomGames.tiny(seed);
                    Result result = solve(game, options());
                    if (result.upperBound().isPresent()) {
                        double best = GridSearch.bestNpv(game);
                        double gap = new Gaps(game).between(result.upperBound().getAsDouble(), best);
                        assertTrue(gap <= Verifier.TOLERANCE, "The bound is below a plan that earns " + best + ".");
                    }
                }));
    }

    /** The plan depends on neither the run, the thread count, nor other solves on the same instance. */
    @Test
    public void givesTheSamePlanEveryTime() throws SolverException, InterruptedException, ExecutionException {
        Solver shared = solver();
        List<Game> games = accepted();
        List<FutureTask<Result>> together = new ArrayList<>();
        for (Game game : games) {
            FutureTask<Result> task =
                    new FutureTask<>(() -> solve(shared, game, options().withThreads(3)));
            together.add(task);
            new Thread(task).start();
        }
        for (int index = 0; index < games.size(); index++) {
            Result alone = solve(games.get(index), options().withThreads(1));
            assertEquals(together.get(index).get().accounts(), alone.accounts());
        }
    }

    /** A warm start from another game, or from the same, does no harm. */
    @Test
    public void takesAnyWarmStart() throws SolverException {
        List<Game> games = accepted();
        SolverOptions warm =
                options().withWarmStart(solve(games.get(0), options()).solution());
        for (Game game : games) {
            solve(game, warm);
        }
    }

    /** With no time at all, the solver returns a valid plan or says that it has none. */
    @Test
    public void keepsToTheTimeLimit() {
        try {
            solve(accepted().get(0), options().withTimeLimit(0));
        } catch (SolverException e) {
            assertTrue(e.getCause() instanceof SolverException, e.getMessage());
        }
    }

    /** A cancelled solver throws {@link CancellationException}. */
    @Test
    public void stopsWhenCancelled() {
        Progress cancelled = new Progress() {
            @Override
            public boolean isCancelled() {
                return true;
            }
        };
        Game game = accepted().get(0);
        assertThrows(CancellationException.class, () -> solver().solve(game, options(), cancelled));
    }

    /** A few games that the solver takes, the larger ones first, and then two under the tender rule. */
    private List<Game> accepted() {
        Stream<Game> paper = Stream.<LongFunction<Game>>of(RandomGames::hard, RandomGames::ordinary, RandomGames::tiny)
                .flatMap(kind -> LongStream.range(0, 2 * SEEDS).mapToObj(kind));
        Stream<Game> tender = LongStream.range(0, SEEDS)
                .mapToObj(seed -> TenderGames.ordinary(seed).build());
        List<Game> games =
                Stream.concat(taken(paper).limit(3), taken(tender).limit(2)).toList();
        assertFalse(games.isEmpty(), "The solver declines every game of the test kit.");
        return games;
    }

    private Stream<Game> taken(Stream<Game> games) {
        Solver solver = solver();
        return games.filter(game -> GameFeature.refusal(solver, game).isEmpty());
    }

    /** Two plants and markets on a line, with a listed route, and costs of the given kind that change the answer. */
    private static Game withCosts(GameFeature feature) {
        GameBuilder game = Game.over(Periods.of(0, 2, 1, 0.05))
                .arc("west", "mill", "town", true, 4)
                .arc("middle", "town", "city", true, 3)
                .arc("east", "city", "works", true, 5)
                .route(List.of("mill", "town", "city"))
                .carrier("red", 15, 1)
                .carrier("blue", 17, 1.2)
                .rivalry("red", "blue", 0.4)
                .plant("mill", 2000, 10, 1)
                .plant("works", 2000, 12, 1)
                .market("town", 2, 2000)
                .market("city", 2, 3000);
        return feature == GameFeature.HANDLING_COSTS
                ? game.handlingCost("red", 6).build()
                : game.laneCost("mill", "city", "red", 15)
                        .laneCost("works", "town", "blue", 1, GameBuilder.CLOSED)
                        .build();
    }

    private Stream<DynamicTest> solving(String name, int seeds, LongFunction<Game> games) {
        return LongStream.range(0, seeds)
                .mapToObj(seed -> dynamicTest(name + "(" + seed + ")", () -> solve(games.apply(seed), options())));
    }

    private Result solve(Game game, SolverOptions settings) throws SolverException {
        return solve(solver(), game, settings);
    }

    /** {@link Solving} throws, with the condition and the place, unless the plan and the bound pass verification. */
    private static Result solve(Solver solver, Game game, SolverOptions settings) throws SolverException {
        Optional<String> reason = GameFeature.refusal(solver, game);
        assertFalse(reason.isPresent() && reason.get().isBlank(), "A game was declined without a reason.");
        assumeTrue(reason.isEmpty(), () -> "Declined: " + reason.get());
        return Solving.solve(game, SolverInfo.of("under-test", solver), settings, Progress.NONE);
    }
}
