package org.haulberg.solver.certified.internal.problem;

import java.util.Optional;
import org.haulberg.game.CarrierResponse;
import org.haulberg.game.Carriers;
import org.haulberg.game.Game;
import org.haulberg.game.Parallel;
import org.haulberg.game.solver.Progress;

/** The curves of all markets and periods of a game. It is immutable. */
public final class Curves {
    private final Game game;
    /** By period, then market. */
    private final Curve[][] curves;

    /** Traces a game's curves, taking over those of an earlier game that an edit has not touched. */
    public Curves(Game game, CarrierResponse response, Optional<Curves> earlier, int threads, Progress progress) {
        this.game = game;
        int markets = game.markets().count();
        curves = new Curve[game.periods().count()][markets];
        Curves usable = earlier.isPresent() && earlier.get().hasShapeOf(game) ? earlier.get() : null;
        Parallel.forEach(threads, curves.length, period -> {
            CurveTracer tracer = new CurveTracer(game, response.path());
            for (int market = 0; market < markets; market++) {
                progress.checkCancelled();
                curves[period][market] = usable != null && usable.holdsFor(game, market, period)
                        ? usable.curves[period][market]
                        : tracer.trace(market, period);
            }
        });
    }

    /** Whether another game has as many plants, markets and periods, and carriers who answer alike. */
    public boolean hasShapeOf(Game other) {
        return game.plants().count() == other.plants().count()
                && game.markets().count() == other.markets().count()
                && game.periods().count() == other.periods().count()
                && alike(game.carriers(), other.carriers());
    }

    Curve[] ofPeriod(int period) {
        return curves[period];
    }

    private boolean holdsFor(Game other, int market, int period) {
        if (game.markets().priceSensitivity(market) != other.markets().priceSensitivity(market)
                || game.markets().potentialDemand(market, period)
                        != other.markets().potentialDemand(market, period)) {
            return false;
        }
        for (int carrier = 0; carrier < game.carriers().count(); carrier++) {
            for (int plant = 0; plant < game.plants().count(); plant++) {
                if (game.routing().cost(plant, market, carrier, period)
                        != other.routing().cost(plant, market, carrier, period)) {
                    return false;
                }
            }
        }
        return true;
    }

    private static boolean alike(Carriers these, Carriers those) {
        boolean alike = these.count() == those.count();
        for (int carrier = 0; alike && carrier < these.count(); carrier++) {
            alike = these.ownPriceSensitivity(carrier) == those.ownPriceSensitivity(carrier);
            for (int rival = 0; rival < these.count(); rival++) {
                alike &= these.crossPriceSensitivity(carrier, rival) == those.crossPriceSensitivity(carrier, rival);
            }
        }
        return alike;
    }
}
