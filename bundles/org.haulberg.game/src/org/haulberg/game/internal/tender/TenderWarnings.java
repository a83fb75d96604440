package org.haulberg.game.internal.tender;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.haulberg.game.DemandCurve;
import org.haulberg.game.Equilibrium;
import org.haulberg.game.Game;

/** What a user should not overlook in a result under the tender rule. */
final class TenderWarnings {
    /** A constant elasticity is measured near one price, and is not to be trusted at this multiple of its demand. */
    private static final double FAR_BEYOND = 10;

    private TenderWarnings() {}

    static List<String> of(Equilibrium equilibrium) {
        Game game = equilibrium.game();
        List<String> unreached = new ArrayList<>();
        List<String> stretched = new ArrayList<>();
        for (int market = 0; market < game.markets().count(); market++) {
            boolean elastic = game.markets().curve(market) == DemandCurve.CONSTANT_ELASTICITY;
            int cutOff = -1;
            int beyond = -1;
            for (int period = game.periods().count() - 1; period >= 0; period--) {
                double potential = game.markets().potentialDemand(market, period);
                double demand = equilibrium.demand(market, period);
                cutOff = potential > 0 && demand == 0 && !LaneLimits.reaches(game, market, period) ? period : cutOff;
                beyond = elastic && demand > FAR_BEYOND * potential ? period : beyond;
            }
            if (cutOff >= 0) {
                unreached.add(place(game, market, cutOff));
            }
            if (beyond >= 0) {
                stretched.add(place(game, market, beyond));
            }
        }
        List<String> warnings = new ArrayList<>();
        if (!unreached.isEmpty()) {
            warnings.add("Nothing can be sold in " + first(unreached)
                    + ": no carrier has a lane from the plants that may supply it.");
        }
        if (!stretched.isEmpty()) {
            warnings.add("More than ten times the potential demand is sold in " + first(stretched)
                    + ": a constant elasticity is seldom right so far below the given price.");
        }
        return warnings;
    }

    private static String place(Game game, int market, int period) {
        return "market " + game.markets().id(market) + " in " + game.periods().label(period);
    }

    private static String first(List<String> places) {
        int more = places.size() - 1;
        return more == 0
                ? places.get(0)
                : String.format(Locale.ROOT, "%s (and %,d other market%s)", places.get(0), more, more == 1 ? "" : "s");
    }
}
