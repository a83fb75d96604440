package org.haulberg.study.whatif;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.haulberg.game.solver.SolverException;
import org.haulberg.model.scenario.RuleKind;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.study.internal.CarrierEdits;

/**
 * Finds the share by which merged carriers' costs must fall to leave the shipper its baseline NPV. It doubles the saving
 * until it is enough, and closes in by Brent's method; each step is a full solve, and about seven are needed.
 */
public final class CompensatingSaving {
    /** Stands for the saving if even costs of 0 would leave the shipper worse off. */
    public static final double NEVER_ENOUGH = Double.POSITIVE_INFINITY;

    private static final double FIRST_GUESS = 0.125;
    private static final double ACCURACY = 1e-5;
    private static final int MOST_STEPS = 100;

    private final Scenario merged;
    private final Set<String> owners = new HashSet<>();
    private final double target;
    private final ScenarioSolver solver;
    private final Map<Double, Double> gains = new HashMap<>();
    private SolverException failure;

    private CompensatingSaving(Scenario merged, double target, ScenarioSolver solver) {
        this.merged = merged;
        this.target = target;
        this.solver = solver;
    }

    /** Whether the variant has the tender rule, and an owner whose carriers have several owners in the baseline. */
    public static boolean appliesTo(Scenario baseline, Scenario changed) {
        return changed.getMarketRule() == RuleKind.TENDER
                && !CarrierEdits.mergedOwners(baseline, changed).isEmpty();
    }

    /**
     * The saving from 0 to 1, or {@link #NEVER_ENOUGH}; empty if one of the solves fails.
     *
     * @param changed the scenario with all the changes made
     * @param npv     the shipper's NPV in the baseline and in that scenario
     */
    public static OptionalDouble find(Scenario baseline, Scenario changed, Shift npv, ScenarioSolver solver) {
        if (npv.change() >= 0) {
            return OptionalDouble.of(0);
        }
        var search = new CompensatingSaving(changed, npv.before(), solver);
        search.owners.addAll(CarrierEdits.mergedOwners(baseline, changed));
        search.gains.put(0.0, npv.change());
        double saving = search.root();
        return search.failure == null ? OptionalDouble.of(saving) : OptionalDouble.empty();
    }

    private double root() {
        double low = 0;
        for (double high = FIRST_GUESS; high <= 1; high *= 2) {
            if (gain(high) >= 0) {
                return new BrentSolver(ACCURACY, ACCURACY / 100, 0).solve(MOST_STEPS, this::gain, low, high);
            }
            low = high;
        }
        return NEVER_ENOUGH;
    }

    /** A failed solve counts as a root, which ends the search. */
    private double gain(double saving) {
        return gains.computeIfAbsent(saving, share -> {
            Scenario copy = EcoreUtil.copy(merged);
            CarrierEdits.scaleCosts(
                    copy,
                    copy.getCarriers().stream()
                            .filter(carrier -> owners.contains(CarrierEdits.owner(carrier)))
                            .toList(),
                    1 - share);
            try {
                return solver.solve(copy).accounts().shipper().npv() - target;
            } catch (SolverException failed) {
                failure = failed;
                return 0.0;
            }
        });
    }
}
