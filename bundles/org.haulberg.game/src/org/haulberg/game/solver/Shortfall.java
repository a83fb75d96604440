package org.haulberg.game.solver;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import org.haulberg.game.Game;

/**
 * A part of a market's fixed quantity that cannot be delivered.
 *
 * @param market the market's index
 * @param amount the volume that is missing, per unit of time
 */
public record Shortfall(int market, int period, double amount, Cause cause) implements Serializable {
    /** What is lacking. */
    public enum Cause {
        /** The plants that may supply the market cannot make or store enough. */
        GOODS("goods", "the plants that can supply it have too few goods", "raise capacity or initial stock"),
        /** The carriers on the market's lanes cannot haul enough. */
        FLEET("fleet", "the carriers that can serve it have too little fleet", "raise a fleet or add a carrier"),
        /** No carrier serves the market, or a plant that it must be supplied from. */
        NO_LANE("no lane", "it has no lane, or none from a plant that must supply it", "open a lane");

        private final String key;
        private final String reason;
        private final String remedy;

        Cause(String key, String reason, String remedy) {
            this.key = key;
            this.reason = reason;
            this.remedy = remedy;
        }

        /** {@code goods}, {@code fleet} or {@code no lane}. */
        public String key() {
            return key;
        }

        String remedy() {
            return remedy;
        }
    }

    /** A sentence that names the market, the period, the amount and the cause. */
    public String sentence(Game game) {
        return "Market " + game.markets().id(market) + " is short by " + plain(amount) + " of "
                + plain(game.markets().potentialDemand(market, period)) + " in "
                + game.periods().label(period) + ": " + cause.reason + ".";
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number)
                .round(new MathContext(6))
                .stripTrailingZeros()
                .toPlainString();
    }
}
