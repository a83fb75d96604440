package org.haulberg.solver.certified.internal.tender.plan;

import org.haulberg.game.Game;
import org.haulberg.solver.certified.internal.problem.PlantFlows;
import org.haulberg.solver.certified.internal.tender.program.Program;
import org.haulberg.solver.certified.internal.tender.program.Rows;

/**
 * Makes a limit that the plan does not reach worth exactly nothing. The bound multiplies that worth by the limit, so with
 * a capacity that stands for "unlimited" the last digit of a value would spoil the proof.
 */
public final class SlackValues {
    /** Keeps a gain below 0 however a checker rounds it. */
    private static final double MARGIN = 1e-14;
    /** A limit is slack if more than this share of it is left. */
    private static final double SLACK = 1e-6;

    private SlackValues() {}

    /** Changes the values of all rows in place. */
    public static void settle(Program program, TenderPlan plan, double[] values) {
        Game game = program.game();
        Rows rows = program.rows();
        for (int period = 0; period < rows.periods(); period++) {
            for (int fleet = 0; fleet < rows.fleets(); fleet++) {
                int carrier = rows.carrier(fleet);
                if (isSlack(plan.hauled(carrier, period), game.carriers().fleet(carrier, period))) {
                    values[rows.fleetIndex(period, fleet)] = 0;
                }
            }
        }
        for (int plant = 0; plant < rows.plants(); plant++) {
            settlePlant(program, plan, plant, values);
        }
    }

    /** Stock is worth no more than it costs to make or to carry there, and no less than to carry it to the end. */
    private static void settlePlant(Program program, TenderPlan plan, int plant, double[] values) {
        Game game = program.game();
        PlantFlows flows = program.plantFlows();
        boolean[] roomy = new boolean[flows.periods()];
        double reach = game.plants().initialStock(plant);
        double carried = Double.POSITIVE_INFINITY;
        for (int period = 0; period < flows.periods(); period++) {
            int made = flows.made(plant, period);
            int row = flows.get(made).to();
            double capacity = flows.span(period) * game.plants().capacity(plant, period);
            if (isSlack(plan.flow(made), capacity)) {
                values[row] = Math.min(values[row], flows.get(made).cost() * (1 - MARGIN));
            }
            values[row] = Math.min(values[row], carried);
            reach += capacity;
            int kept = flows.kept(plant, period);
            roomy[period] = isSlack(plan.flow(kept), reach);
            carried = roomy[period]
                    ? values[row] + lessMargin(flows.get(kept).cost(), values[row], MARGIN)
                    : Double.POSITIVE_INFINITY;
        }
        double later = 0;
        for (int period = flows.periods() - 1; period >= 0; period--) {
            int row = flows.get(flows.made(plant, period)).to();
            if (roomy[period]) {
                double holding = flows.get(flows.kept(plant, period)).cost();
                values[row] = Math.max(values[row], later - lessMargin(holding, later, MARGIN / 4));
            }
            later = values[row];
        }
    }

    private static double lessMargin(double holding, double value, double margin) {
        return Math.max(0, holding - margin * (holding + Math.abs(value)));
    }

    private static boolean isSlack(double amount, double limit) {
        return amount < limit * (1 - SLACK);
    }
}
