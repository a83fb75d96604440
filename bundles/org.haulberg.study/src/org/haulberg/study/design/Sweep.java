package org.haulberg.study.design;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.study.internal.LazyList;
import org.haulberg.study.internal.ParameterEditor;
import org.haulberg.study.parameter.Adjustment;
import org.haulberg.study.parameter.Parameter;

/**
 * Solves at every step of one parameter, or at every pair of steps of two.
 *
 * @param axes one or two; the second runs fastest
 */
public record Sweep(List<Axis> axes) implements Design {
    /** Refuses too few or too many axes or points. */
    public Sweep {
        axes = List.copyOf(axes);
        if (axes.isEmpty() || axes.size() > 2) {
            throw new IllegalArgumentException("a sweep varies one or two parameters, not " + axes.size());
        }
        if (points(axes) > MOST_TRIALS) {
            throw new IllegalArgumentException("the sweep has " + points(axes) + " points; the most is " + MOST_TRIALS);
        }
    }

    /** A parameter and the numbers that it is changed by. */
    public record Axis(Parameter parameter, Adjustment by, Steps steps) {}

    @Override
    public Sweep fitted(Scenario baseline) {
        axes.forEach(axis -> new ParameterEditor(axis.parameter(), baseline).check());
        return this;
    }

    @Override
    public List<Trial> trials() {
        return new LazyList<>((int) points(axes), this::trial);
    }

    @Override
    public Map<Parameter, Adjustment> adjustments() {
        Map<Parameter, Adjustment> all = new LinkedHashMap<>();
        axes.forEach(axis -> all.put(axis.parameter(), axis.by()));
        return all;
    }

    @Override
    public String title() {
        return "Sweep";
    }

    /** The number on one axis at a point, both counted from 0. */
    public double number(int point, int axis) {
        int inner = axes.size() == 2 ? axes.get(1).steps().numbers().size() : 1;
        return axes.get(axis).steps().numbers().get(axis == 0 ? point / inner : point % inner);
    }

    private Trial trial(int point) {
        List<String> parts = new ArrayList<>();
        for (int axis = 0; axis < axes.size(); axis++) {
            parts.add(axes.get(axis).by().describe(axes.get(axis).parameter(), number(point, axis)));
        }
        return new Trial(String.join(", ", parts), String.join("\n", parts), scenario -> {
            for (int axis = 0; axis < axes.size(); axis++) {
                new ParameterEditor(axes.get(axis).parameter(), scenario)
                        .adjust(axes.get(axis).by(), number(point, axis));
            }
        });
    }

    private static long points(List<Axis> axes) {
        return axes.stream().mapToLong(axis -> axis.steps().numbers().size()).reduce(1, (a, b) -> a * b);
    }
}
