package org.haulberg.game.solver;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.haulberg.game.Game;
import org.haulberg.game.MarketRule;

/** What a game may have beyond the paper's. A solver is given such a game only if it declares the feature. */
public enum GameFeature {
    /** The tender rule, with all that it allows; that includes handling costs and listed lane costs. */
    TENDER_RULE("the tender rule"),
    /** Under the paper's rule, a cost on top of the route. {@code Routing.cost} includes it. */
    HANDLING_COSTS("handling costs"),
    /** Under the paper's rule, lane costs that replace the routes'. {@code Routing.cost} gives them. */
    LISTED_LANE_COSTS("listed lane costs");

    private final String words;

    GameFeature(String words) {
        this.words = words;
    }

    /** The feature in a sentence, such as "the tender rule". */
    public String words() {
        return words;
    }

    /** The features that a solver needs for a game. */
    public static Set<GameFeature> of(Game game) {
        if (game.rule() == MarketRule.TENDER) {
            return EnumSet.of(TENDER_RULE);
        }
        Set<GameFeature> features = EnumSet.noneOf(GameFeature.class);
        for (int carrier = 0; carrier < game.carriers().count(); carrier++) {
            if (game.carriers().handlingCost(carrier) > 0) {
                features.add(HANDLING_COSTS);
            }
        }
        if (game.listedCosts().count() > 0) {
            features.add(LISTED_LANE_COSTS);
        }
        return features;
    }

    /**
     * Why a solver does not take a game, as a sentence for the user: a feature that it does not declare, or else its
     * own reason. It is empty if the solver takes the game.
     */
    public static Optional<String> refusal(Solver solver, Game game) {
        Set<GameFeature> missing = of(game);
        if (!missing.isEmpty()) {
            missing.removeAll(solver.supportedFeatures());
        }
        if (missing.isEmpty()) {
            return solver.declines(game);
        }
        return Optional.of("The scenario uses "
                + String.join(" and ", missing.stream().map(GameFeature::words).toList())
                + ", which this solver does not support. Choose another solver, such as the default.");
    }
}
