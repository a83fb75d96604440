package org.haulberg.solver.certified.internal.tender.dual;

import java.util.Arrays;
import org.haulberg.solver.certified.internal.problem.Flow;
import org.haulberg.solver.certified.internal.tender.program.Program;

/**
 * Production, stock and the use of fleets in the smoothed bound. Each flow leaves its centre in proportion to what a
 * unit gains, within its limits. Only the changes are added up, so that a huge stock does not drown the digits.
 */
final class FlowChoices {
    private final Program program;
    private final double[] centres;
    private final double[] gains;
    private final double[] gives;
    private final double[] changes;
    /** How far the change that a flow wants lies beyond its limits. */
    private final double[] overshoots;
    /** By row, what the flows bring at their centres. */
    private final double[] supplied;

    FlowChoices(Program program) {
        this.program = program;
        centres = new double[program.flowCount()];
        gains = new double[centres.length];
        gives = new double[centres.length];
        changes = new double[centres.length];
        overshoots = new double[centres.length];
        supplied = new double[program.rows().count()];
        for (int index = 0; index < centres.length; index++) {
            centres[index] = program.flow(index).nearest(0);
        }
    }

    /** Starts a stage at the given values, with the given response of a flow at each row. */
    void anchor(double[] values, double[] responses, double stiffness) {
        Arrays.fill(supplied, 0);
        for (int index = 0; index < centres.length; index++) {
            Flow flow = program.flow(index);
            gains[index] = flow.gain(values);
            gives[index] = stiffness * responses[flow.balance()];
            add(flow, centres[index], supplied);
        }
    }

    /** The flows' part of the bound at the anchor. */
    double earnings() {
        double sum = 0;
        for (int index = 0; index < gains.length; index++) {
            Flow flow = program.flow(index);
            sum += gains[index] == 0 ? 0 : gains[index] * (gains[index] > 0 ? flow.most() : flow.least());
        }
        return sum;
    }

    /** Lets the flows choose after a move of the values, and adds what they bring to the gradient. */
    void evaluate(double[] moves, double[] gradient) {
        for (int row = 0; row < gradient.length; row++) {
            gradient[row] += supplied[row];
        }
        for (int index = 0; index < centres.length; index++) {
            Flow flow = program.flow(index);
            double wanted = gives[index] * (gains[index] + flow.rise(moves));
            double least = flow.least() - centres[index];
            double most = flow.most() - centres[index];
            changes[index] = wanted < least ? least : wanted > most ? most : wanted;
            overshoots[index] = Math.abs(wanted - changes[index]);
            add(flow, changes[index], gradient);
        }
    }

    /**
     * Adds the flows' curvature. A flow at a limit has none, and a step that ignored it would shoot far past the point
     * at which it starts to move. So it gets that of the secant to where it would make up its row's imbalance.
     */
    void addCurvature(double[] imbalances, NewtonSystem system) {
        for (int index = 0; index < centres.length; index++) {
            Flow flow = program.flow(index);
            if (flow.most() > flow.least()) {
                double imbalance = imbalances[flow.balance()];
                double curvature = overshoots[index] > 0
                        ? gives[index] * imbalance / (imbalance + overshoots[index])
                        : gives[index];
                if (flow.from() != Flow.OUTSIDE && flow.to() != Flow.OUTSIDE) {
                    system.addLink(flow.from(), curvature);
                } else {
                    system.addDiagonal(flow.balance(), curvature);
                }
            }
        }
    }

    /** About how much money the last choices lose by being held to their centres, given the rows' volumes. */
    double lag(double[] volumes) {
        double lag = 0;
        for (int index = 0; index < centres.length; index++) {
            double size = volumes[program.flow(index).balance()];
            lag += Math.abs(changes[index]) / gives[index] * size;
        }
        return lag;
    }

    void takeCentresOf(FlowChoices other) {
        System.arraycopy(other.centres, 0, centres, 0, centres.length);
    }
    /** Makes the last choices the centres. */
    void recentre() {
        for (int index = 0; index < centres.length; index++) {
            centres[index] = program.flow(index).nearest(centres[index] + changes[index]);
        }
    }

    private static void add(Flow flow, double amount, double[] byRow) {
        if (flow.to() != Flow.OUTSIDE) {
            byRow[flow.to()] += amount;
        }
        if (flow.from() != Flow.OUTSIDE) {
            byRow[flow.from()] -= amount;
        }
    }
}
