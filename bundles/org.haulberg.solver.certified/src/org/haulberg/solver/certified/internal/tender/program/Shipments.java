package org.haulberg.solver.certified.internal.tender.program;

import java.util.Arrays;

/** The volumes in one period, by market. Each is on a lane, under one of its lists of bidders. */
public final class Shipments {
    private final int[] first;
    private int markets;
    private int count;
    private int[] lanes;
    private int[] lists;
    private double[] volumes;

    /** No shipments yet; the markets are to be filled in order. */
    public Shipments(int markets) {
        first = new int[markets + 1];
        lanes = new int[markets + markets / 4 + 1];
        lists = new int[lanes.length];
        volumes = new double[lanes.length];
    }

    /** Empties it, to be filled again. */
    public void clear() {
        markets = 0;
        count = 0;
    }

    /** Adds to the market that is being filled. */
    public void add(int lane, int list, double volume) {
        if (count == lanes.length) {
            lanes = Arrays.copyOf(lanes, 2 * count);
            lists = Arrays.copyOf(lists, 2 * count);
            volumes = Arrays.copyOf(volumes, 2 * count);
        }
        lanes[count] = lane;
        lists[count] = list;
        volumes[count++] = volume;
    }

    /** Goes on to the next market. */
    public void endMarket() {
        first[++markets] = count;
    }

    /** A market's first shipment; the number of shipments for the index after the last market. */
    public int first(int market) {
        return first[market];
    }

    /** A shipment's lane. */
    public int lane(int shipment) {
        return lanes[shipment];
    }

    /** A shipment's list among its lane's {@link BidderLists}. */
    public int list(int shipment) {
        return lists[shipment];
    }

    /** A shipment's volume. */
    public double volume(int shipment) {
        return volumes[shipment];
    }

    /** Changes a shipment's volume. */
    public void setVolume(int shipment, double volume) {
        volumes[shipment] = volume;
    }

    /** What a market gets. */
    public double delivered(int market) {
        double sum = 0;
        for (int shipment = first[market]; shipment < first[market + 1]; shipment++) {
            sum += volumes[shipment];
        }
        return sum;
    }
}
