package org.haulberg.game;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the lanes that exist, and for each the periods in which its costs are alike. */
final class LaneFinder {
    /** By period: the first period that is like it, and that period's rank among such first periods. */
    record Pattern(int[] firstAlike, int[] versions, int versionCount) {}

    /** A lane as {@link Lanes} stores it. */
    record Found(int plant, int market, int[] carriers, Pattern pattern, double[] costs, double[] serviceFactors) {}

    /** Numbers as the key of a map. */
    private static final class Values {
        private final double[] numbers;

        Values(double[] numbers) {
            this.numbers = numbers;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Values values && Arrays.equals(numbers, values.numbers);
        }

        @Override
        public int hashCode() {
            return Arrays.hashCode(numbers);
        }
    }

    private final Game game;
    private final Routing routing;
    private final ListedCosts listed;
    private final int periods;
    private final Map<Values, Pattern> patterns = new HashMap<>();
    private final Pattern constant;
    /** The periods in which all carriers' tariffs are alike. */
    private final Pattern network;

    LaneFinder(Game game, Routing routing) {
        this.game = game;
        this.routing = routing;
        listed = game.listedCosts();
        periods = game.periods().count();
        constant = pattern(new int[periods]);
        Map<Values, Integer> seen = new HashMap<>();
        int[] alike = new int[periods];
        for (int period = 0; period < periods; period++) {
            double[] tariffs = new double[game.carriers().count()];
            for (int carrier = 0; carrier < tariffs.length; carrier++) {
                tariffs[carrier] = game.tariffs().firstPeriodAlike(carrier, period);
            }
            alike[period] = firstWith(tariffs, period, seen);
        }
        network = pattern(alike);
    }

    /** The lanes, by market and plant. */
    List<Found> all() {
        List<Found> lanes = new ArrayList<>();
        int[] candidates = new int[game.carriers().count()];
        for (int market = 0; market < game.markets().count(); market++) {
            int entry = listed.firstEntry(market);
            int end = listed.firstEntry(market + 1);
            for (int plant = 0; game.hasNetwork() ? plant < game.plants().count() : entry < end; plant++) {
                plant = game.hasNetwork() ? plant : listed.plant(entry);
                int count = 0;
                boolean dated = false;
                for (; entry < end && listed.plant(entry) == plant; entry++) {
                    candidates[count++] = listed.carrier(entry);
                    dated |= listed.varies(entry);
                }
                if (game.hasNetwork()) {
                    for (count = 0; count < candidates.length; count++) {
                        candidates[count] = count;
                    }
                }
                int[] carriers = serving(plant, market, Arrays.copyOf(candidates, count), dated);
                if (carriers.length > 0) {
                    lanes.add(lane(plant, market, carriers, dated));
                }
            }
        }
        return lanes;
    }

    private int[] serving(int plant, int market, int[] candidates, boolean dated) {
        int count = 0;
        for (int carrier : candidates) {
            for (int period = 0; period < periods; period++) {
                if ((dated || network.firstAlike()[period] == period)
                        && routing.cost(plant, market, carrier, period) < GameBuilder.CLOSED) {
                    candidates[count++] = carrier;
                    break;
                }
            }
        }
        return Arrays.copyOf(candidates, count);
    }

    private Found lane(int plant, int market, int[] carriers, boolean dated) {
        Pattern pattern = constant;
        if (dated || network != constant) {
            Map<Values, Integer> seen = new HashMap<>();
            int[] alike = new int[periods];
            for (int period = 0; period < periods; period++) {
                int known = dated ? period : network.firstAlike()[period];
                alike[period] =
                        known < period ? alike[known] : firstWith(terms(plant, market, carriers, period), period, seen);
            }
            pattern = pattern(alike);
        }
        int bids = carriers.length;
        double[] costs = new double[pattern.versionCount() * bids];
        double[] factors = new double[costs.length];
        boolean ownFactors = true;
        for (int period = 0, version = 0; version < pattern.versionCount(); period++) {
            if (pattern.firstAlike()[period] == period) {
                double[] terms = terms(plant, market, carriers, period);
                System.arraycopy(terms, 0, costs, version * bids, bids);
                System.arraycopy(terms, bids, factors, version++ * bids, bids);
                for (int bid = 0; bid < bids; bid++) {
                    ownFactors &= terms[bids + bid] == game.carriers().serviceFactor(carriers[bid]);
                }
            }
        }
        return new Found(plant, market, carriers, pattern, costs, ownFactors ? null : factors);
    }

    /** The carriers' costs, followed by their service factors. */
    private double[] terms(int plant, int market, int[] carriers, int period) {
        double[] terms = new double[2 * carriers.length];
        for (int bid = 0; bid < carriers.length; bid++) {
            int entry = listed.find(plant, market, carriers[bid]);
            double factor = entry < 0 ? Double.NaN : listed.serviceFactor(entry, period);
            terms[bid] = routing.cost(plant, market, carriers[bid], period);
            terms[carriers.length + bid] =
                    Double.isNaN(factor) ? game.carriers().serviceFactor(carriers[bid]) : factor;
        }
        return terms;
    }

    private static int firstWith(double[] values, int period, Map<Values, Integer> seen) {
        Integer first = seen.putIfAbsent(new Values(values), period);
        return first == null ? period : first;
    }

    private Pattern pattern(int[] firstAlike) {
        double[] key = new double[periods];
        int[] versions = new int[periods];
        int count = 0;
        for (int period = 0; period < periods; period++) {
            key[period] = firstAlike[period];
            versions[period] = firstAlike[period] == period ? count++ : versions[firstAlike[period]];
        }
        Pattern pattern = new Pattern(firstAlike, versions, count);
        Pattern known = patterns.putIfAbsent(new Values(key), pattern);
        return known == null ? pattern : known;
    }
}
