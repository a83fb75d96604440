package org.haulberg.game;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/**
 * What all players do in every period: the shipper's plan and the carriers' answer. It is immutable, and it is only a
 * claim until it has been verified. Quantities other than stock are rates per unit of time.
 *
 * <p>Rates and volumes can be read by plant, market and carrier, or by the bids of {@link Game#lanes()}. Under the
 * tender rule they are stored by bid, and loops should follow the lanes.
 */
public final class Equilibrium {
    private final Game game;
    private final int periods;
    private final double[] price;
    private final double[] demand;
    private final double[] production;
    private final double[] stock;
    private final Hauls hauls;
    /** By lane and period, once it is built. */
    private List<RestrictedTender> tenders = List.of();
    /** By lane, where its tenders begin, and then their number. It is null if there are none. */
    private int[] firstOnLane;

    private List<UnroutedVolume> unrouted = List.of();

    private Equilibrium(Game game) {
        this.game = game;
        periods = game.periods().count();
        price = new double[game.markets().count() * periods];
        demand = new double[price.length];
        production = new double[game.plants().count() * periods];
        stock = new double[production.length];
        hauls = game.rule() == MarketRule.TENDER ? new SparseHauls(game) : new DenseHauls(game);
    }

    /** Starts an equilibrium of the given game, with all values 0. */
    public static Builder builder(Game game) {
        return new Builder(new Equilibrium(game));
    }

    /** The game that is played. */
    public Game game() {
        return game;
    }

    /** The shipper's price in a market (p). Under the tender rule it is NaN where nothing is sold. */
    public double price(int market, int period) {
        boolean none = game.rule() == MarketRule.TENDER && demand(market, period) == 0;
        return none ? Double.NaN : price[market * periods + period];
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

    /**
     * A carrier's rate on a lane (φ). Under the paper's rule an idle carrier posts the rate at which its volume is
     * exactly 0. Under the tender rule it is the mean cash paid for a unit, and NaN where nothing is hauled.
     */
    public double rate(int plant, int market, int carrier, int period) {
        return hauls.rate(plant, market, carrier, period);
    }

    /** What a carrier hauls on a lane (v). Loops run fastest over markets, then periods, plants and carriers. */
    public double volume(int plant, int market, int carrier, int period) {
        return hauls.volume(plant, market, carrier, period);
    }

    /** The rate of a bid of {@link Game#lanes()}. */
    public double rate(int bid, int period) {
        return hauls.rate(bid, period);
    }

    /** The volume of a bid of {@link Game#lanes()}. */
    public double volume(int bid, int period) {
        return hauls.volume(bid, period);
    }

    /** What all carriers haul on a lane of {@link Game#lanes()}. */
    public double laneVolume(int lane, int period) {
        Lanes lanes = game.lanes();
        double sum = 0;
        for (int bid = lanes.firstBid(lane); bid < lanes.firstBid(lane + 1); bid++) {
            sum += hauls.volume(bid, period);
        }
        return sum;
    }

    /** Whether any volume on a lane is other than 0 in any period. It is quick, so that loops can skip idle lanes. */
    public boolean uses(int lane) {
        for (int period = 0; period < periods && hauls.mayUse(lane); period++) {
            if (uses(lane, period)) {
                return true;
            }
        }
        return false;
    }

    /** Whether any volume on a lane is other than 0 in a period. */
    public boolean uses(int lane, int period) {
        Lanes lanes = game.lanes();
        for (int bid = lanes.firstBid(lane); bid < lanes.firstBid(lane + 1); bid++) {
            if (hauls.volume(bid, period) != 0) {
                return true;
            }
        }
        return false;
    }

    /** What leaves a plant for all markets. Under the paper's rule it is summed on each call. */
    public double shipped(int plant, int period) {
        return hauls.shipped(plant, period);
    }

    /** The tenders from which a carrier was left out, by lane and period. The paper's rule has none. */
    public List<RestrictedTender> tenders() {
        return tenders;
    }

    /** The tenders on a lane in a period from which a carrier was left out. The rest of its volume is open. */
    public List<RestrictedTender> tenders(int lane, int period) {
        if (tenders.isEmpty() || firstOnLane[lane] == firstOnLane[lane + 1]) {
            return List.of();
        }
        return tenders.subList(firstTender(lane, period), firstTender(lane, period + 1));
    }

    /** The volumes that were set for carriers without a bid. A verified equilibrium has none beyond rounding. */
    public List<UnroutedVolume> unroutedVolumes() {
        return unrouted;
    }

    private void setTenders(List<RestrictedTender> sorted) {
        tenders = sorted;
        if (!sorted.isEmpty()) {
            firstOnLane = new int[game.lanes().count() + 1];
            for (RestrictedTender tender : sorted) {
                firstOnLane[tender.lane() + 1]++;
            }
            for (int lane = 1; lane < firstOnLane.length; lane++) {
                firstOnLane[lane] += firstOnLane[lane - 1];
            }
        }
    }

    private int firstTender(int lane, int period) {
        int low = firstOnLane[lane];
        int high = firstOnLane[lane + 1];
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (tenders.get(middle).period() < period) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Orders tenders so that the order in which threads added them does not show. */
    private static final class TenderOrder implements Comparator<RestrictedTender> {
        @Override
        public int compare(RestrictedTender one, RestrictedTender other) {
            int order = Integer.compare(one.lane(), other.lane());
            order = order != 0 ? order : Integer.compare(one.period(), other.period());
            order = order != 0
                    ? order
                    : Integer.compare(one.without().size(), other.without().size());
            for (int index = 0; order == 0 && index < one.without().size(); index++) {
                order = one.without().get(index).compareTo(other.without().get(index));
            }
            return order != 0 ? order : Double.compare(one.volume(), other.volume());
        }
    }

    /** Fills one equilibrium. Several threads may set different values at once. */
    public static final class Builder {
        private final List<RestrictedTender> tenders = new ArrayList<>();
        private final List<UnroutedVolume> unrouted = new ArrayList<>();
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
            if (!open().hauls.set(plant, market, carrier, period, rate, volume) && volume != 0) {
                synchronized (this) {
                    unrouted.add(new UnroutedVolume(plant, market, carrier, period, volume));
                }
            }
            return this;
        }

        /** Sets the rate and volume of a bid of {@link Game#lanes()}, over all of the lane's tenders together. */
        public Builder bid(int bid, int period, double rate, double volume) {
            open().hauls.set(bid, period, rate, volume);
            return this;
        }

        /** Says that a part of a lane's volume was tendered without some carriers. It sets no volume or rate. */
        public synchronized Builder tender(RestrictedTender tender) {
            Game game = open().game;
            if (game.rule() != MarketRule.TENDER) {
                throw new IllegalArgumentException("Only a game under the tender rule has tenders.");
            }
            Objects.checkIndex(tender.lane(), game.lanes().count());
            Objects.checkIndex(tender.period(), game.periods().count());
            for (int carrier : tender.without()) {
                Objects.checkIndex(carrier, game.carriers().count());
            }
            tenders.add(tender);
            return this;
        }

        /** Hands over the equilibrium without copying it. The builder cannot be used afterwards. */
        public synchronized Equilibrium build() {
            Equilibrium built = open();
            tenders.sort(new TenderOrder());
            built.setTenders(List.copyOf(tenders));
            built.unrouted = List.copyOf(unrouted);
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
