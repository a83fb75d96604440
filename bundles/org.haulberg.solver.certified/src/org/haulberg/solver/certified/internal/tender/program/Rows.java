package org.haulberg.solver.certified.internal.tender.program;

import java.util.Arrays;
import org.haulberg.game.Game;

/**
 * The constraints that tie the markets together: a stock balance for each plant, and a limit for each carrier that ever
 * has one, in each period. The stock balances come first, over the horizon and within a period. A
 * period's <i>prices</i> are its rows' values for a unit flow rate.
 */
public final class Rows {
    private final Game game;
    private final int plants;
    private final int periods;
    private final int[] carriers;
    /** By carrier; -1 for one that is never limited. */
    private final int[] fleetRows;

    Rows(Game game) {
        this.game = game;
        plants = game.plants().count();
        periods = game.periods().count();
        fleetRows = new int[game.carriers().count()];
        int[] limited = new int[fleetRows.length];
        int count = 0;
        for (int carrier = 0; carrier < fleetRows.length; carrier++) {
            fleetRows[carrier] = -1;
            for (int period = 0; period < periods && fleetRows[carrier] < 0; period++) {
                if (Double.isFinite(game.carriers().fleet(carrier, period))) {
                    limited[count] = carrier;
                    fleetRows[carrier] = plants + count++;
                }
            }
        }
        carriers = Arrays.copyOf(limited, count);
    }

    int[] fleetRows() {
        return fleetRows;
    }

    /** The number of periods. */
    public int periods() {
        return periods;
    }

    /** The number of plants. */
    public int plants() {
        return plants;
    }

    /** The number of fleets in a period. */
    public int fleets() {
        return carriers.length;
    }

    /** The carrier that has a fleet. */
    public int carrier(int fleet) {
        return carriers[fleet];
    }

    /** The number of rows in a period. */
    public int perPeriod() {
        return carriers.length + plants;
    }

    /** The number of rows over the horizon. */
    public int count() {
        return periods * perPeriod();
    }

    /** The place over the horizon of a period's row. */
    public int index(int period, int row) {
        return row < plants ? period * plants + row : periods * plants + period * carriers.length + row - plants;
    }

    /** The place over the horizon of a fleet in a period. */
    public int fleetIndex(int period, int fleet) {
        return index(period, plants + fleet);
    }

    /** What a unit flow rate takes of a row: stock lasts for the period's span. */
    public double unit(int period, int row) {
        return row < plants ? game.periods().span(period) : 1;
    }

    /** Writes a period's prices, given the values of all rows. */
    public void prices(int period, double[] values, double[] into) {
        for (int row = 0; row < into.length; row++) {
            into[row] = unit(period, row) * values[index(period, row)];
        }
    }
}
