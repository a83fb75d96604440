package org.haulberg.solver.certified.internal.tender.plan;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.haulberg.game.Game;
import org.haulberg.solver.certified.internal.tender.program.BidderLists;
import org.haulberg.solver.certified.internal.tender.program.Program;
import org.haulberg.solver.certified.internal.tender.program.Rows;
import org.haulberg.solver.certified.internal.tender.program.Shipments;

/** Makes a plan of an unfinished solve: the markets that may get less do so, until goods and fleets suffice. */
public final class Cutback {
    private final Program program;
    private final Game game;
    private final Rows rows;
    private final IntFunction<Shipments> shipments;
    /** By period and row: what the fixed quantities take, what the other markets take, and the part that they keep. */
    private final double[][] required;

    private final double[][] optional;
    private final double[][] parts;
    private boolean feasible = true;

    private Cutback(Program program, IntFunction<Shipments> shipments) {
        this.program = program;
        this.shipments = shipments;
        game = program.game();
        rows = program.rows();
        required = new double[rows.periods()][rows.perPeriod()];
        optional = new double[rows.periods()][rows.perPeriod()];
        parts = new double[rows.periods()][rows.perPeriod()];
    }

    /** Changes the shipments in place. Returns false if the fixed quantities alone are short, or break a limit. */
    public static boolean apply(Program program, IntFunction<Shipments> shipments) {
        Cutback cutback = new Cutback(program, shipments);
        for (int period = 0; period < program.rows().periods(); period++) {
            cutback.measure(period);
        }
        for (int plant = 0; plant < program.rows().plants(); plant++) {
            cutback.limitPlant(plant);
        }
        for (int period = 0; period < program.rows().periods(); period++) {
            cutback.cut(period);
        }
        return cutback.feasible;
    }

    private void measure(int period) {
        Shipments shipped = shipments.apply(period);
        for (int market = 0; market < game.markets().count(); market++) {
            double least = program.demand(period).least(market);
            feasible &= shipped.delivered(market) >= least * (1 - DustRemoval.DUST);
            addUse(period, market, least > 0 ? required[period] : optional[period]);
        }
        for (int fleet = 0; fleet < rows.fleets(); fleet++) {
            double limit = game.carriers().fleet(rows.carrier(fleet), period);
            int row = rows.plants() + fleet;
            parts[period][row] = part(limit, required[period][row], optional[period][row]);
        }
    }

    private void addUse(int period, int market, double[] use) {
        Shipments shipped = shipments.apply(period);
        for (int shipment = shipped.first(market); shipment < shipped.first(market + 1); shipment++) {
            BidderLists lists = program.offers().lists(period)[shipped.lane(shipment)];
            use[game.lanes().plant(shipped.lane(shipment))] += shipped.volume(shipment);
            for (int limited = 0; limited < lists.limited(); limited++) {
                use[lists.row(limited)] += shipped.volume(shipment) * lists.share(shipped.list(shipment), limited);
            }
        }
    }

    private void limitPlant(int plant) {

        double reach = game.plants().initialStock(plant);
        double fixed = 0;
        double free = 0;
        double part = 1;
        for (int period = 0; period < rows.periods(); period++) {
            double span = game.periods().span(period);
            reach += span * game.plants().capacity(plant, period);
            fixed += span * required[period][plant];
            fixed += period == rows.periods() - 1 ? game.plants().closingStock(plant) : 0;
            free += span * optional[period][plant];
            part = Math.min(part, part(reach, fixed, free));
        }
        for (double[] inPeriod : parts) {
            inPeriod[plant] = part;
        }
    }

    private double part(double limit, double fixed, double free) {
        feasible &= fixed <= limit * (1 + DustRemoval.DUST);
        return fixed + free <= limit || free == 0 ? 1 : Math.max(0, limit - fixed) / free;
    }

    private void cut(int period) {
        Shipments shipped = shipments.apply(period);
        double[] use = new double[rows.perPeriod()];
        for (int market = 0; market < game.markets().count(); market++) {
            Arrays.fill(use, 0);
            addUse(period, market, use);
            double part = 1;
            for (int row = 0; row < use.length && program.demand(period).least(market) == 0; row++) {
                part = use[row] > 0 ? Math.min(part, parts[period][row]) : part;
            }
            for (int shipment = shipped.first(market); shipment < shipped.first(market + 1); shipment++) {
                shipped.setVolume(shipment, part * shipped.volume(shipment));
            }
        }
    }
}
