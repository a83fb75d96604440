package org.haulberg.game;

/**
 * What all players do in every period: the shipper's plan and the carriers' answer. It is immutable, and it is only a
 * claim until it has been verified. Quantities other than stock are rates per unit of time.
 */
public final class Equilibrium {
    private final Game game;
    private final int periods;
    private final int plants;
    private final int carriers;
    private final double[] price;
    private final double[] demand;
    private final double[] production;
    private final double[] stock;
    private final double[] rate;
    private final double[] volume;

    private Equilibrium(Game game) {
        this.game = game;
        periods = game.periods().count();
        plants = game.plants().count();
        carriers = game.carriers().count();
        price = new double[game.markets().count() * periods];
        demand = new double[price.length];
        production = new double[plants * periods];
        stock = new double[production.length];
        rate = new double[price.length * plants * carriers];
        volume = new double[rate.length];
    }

    /** Starts an equilibrium of the given game, with all values 0. */
    public static Builder builder(Game game) {
        return new Builder(new Equilibrium(game));
    }

    /** The game that is played. */
    public Game game() {
        return game;
    }

    /** The shipper's price in a market (p). */
    public double price(int market, int period) {
        return price[market * periods + period];
    }

    /** What a market buys (d). */
    public double demand(int market, int period) {
        return demand[market * periods + period];
    }

    /** What a plant makes (q). */
    public double production(int plant, int period) {
        return production[plant * periods + period];
    }

    /** A plant's stock at the end of a period (I). */
    public double stock(int plant, int period) {
        return stock[plant * periods + period];
    }

    /** A carrier's rate on a lane (φ). An idle carrier posts the rate at which its volume is exactly 0. */
    public double rate(int plant, int market, int carrier, int period) {
        return rate[lane(plant, market, carrier, period)];
    }

    /** What a carrier hauls on a lane (v). Loops run fastest over markets, then periods, plants and carriers. */
    public double volume(int plant, int market, int carrier, int period) {
        return volume[lane(plant, market, carrier, period)];
    }

    /** What leaves a plant, summed over all markets and carriers on each call. */
    public double shipped(int plant, int period) {
        double sum = 0;
        for (int market = 0; market < game.markets().count(); market++) {
            for (int carrier = 0; carrier < carriers; carrier++) {
                sum += volume(plant, market, carrier, period);
            }
        }
        return sum;
    }

    private int lane(int plant, int market, int carrier, int period) {
        return ((market * periods + period) * plants + plant) * carriers + carrier;
    }

    /** Fills one equilibrium. Several threads may set different values at once. */
    public static final class Builder {
        private Equilibrium target;

        private Builder(Equilibrium target) {
            this.target = target;
        }

        /** Sets a market's price and demand. */
        public Builder market(int market, int period, double price, double demand) {
            Equilibrium open = open();
            open.price[market * open.periods + period] = price;
            open.demand[market * open.periods + period] = demand;
            return this;
        }

        /** Sets a plant's production, and its stock at the end of the period. */
        public Builder plant(int plant, int period, double production, double stock) {
            Equilibrium open = open();
            open.production[plant * open.periods + period] = production;
            open.stock[plant * open.periods + period] = stock;
            return this;
        }

        /** Sets a carrier's rate and volume on a lane. */
        public Builder lane(int plant, int market, int carrier, int period, double rate, double volume) {
            Equilibrium open = open();
            int lane = open.lane(plant, market, carrier, period);
            open.rate[lane] = rate;
            open.volume[lane] = volume;
            return this;
        }

        /** Hands over the equilibrium without copying it. The builder cannot be used afterwards. */
        public Equilibrium build() {
            Equilibrium built = open();
            target = null;
            return built;
        }

        private Equilibrium open() {
            if (target == null) {
                throw new IllegalStateException("The equilibrium has been built and cannot change.");
            }
            return target;
        }
    }
}
