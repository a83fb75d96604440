package org.haulberg.study.run;

import static org.haulberg.study.run.LogFields.number;
import static org.haulberg.study.run.LogFields.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.Supplier;
import org.haulberg.study.whatif.PlanSummary;
import org.haulberg.study.whatif.PlanSummary.CarrierTotal;
import org.haulberg.study.whatif.PlanSummary.Haul;
import org.haulberg.study.whatif.PlanSummary.Output;
import org.haulberg.study.whatif.PlanSummary.Sale;
import org.haulberg.study.whatif.PlanSummary.ShipperTotal;

/** A run's detail in a log of version 2: a tag, the saving, the rule, the shipper, and five lists, each after its size. */
final class DetailFields {
    static final String TAG = "plan";

    private DetailFields() {}

    static void format(Run.Detail detail, StringJoiner line) {
        PlanSummary plan = detail.plan();
        ShipperTotal shipper = plan.shipper();
        add(
                line,
                List.of(
                        TAG,
                        detail.saving().orElse(Double.NaN),
                        plan.tender(),
                        shipper.npv(),
                        shipper.freight(),
                        shipper.serviceCost(),
                        shipper.productionCost(),
                        shipper.holdingCost()));
        add(
                line,
                plan.carriers(),
                row -> List.of(
                        row.id(), row.owner(), row.npv(), row.volume(), row.rate(), row.leftOut(), row.fleetUse()));
        add(
                line,
                plan.sales(),
                row -> List.of(row.market(), row.period(), row.volume(), row.discounted(), row.price(), row.surplus()));
        add(line, plan.plants(), row -> List.of(row.plant(), row.volume(), row.cost(), row.unitCost(), row.capacity()));
        add(
                line,
                plan.hauls(),
                row -> List.of(
                        row.plant(),
                        row.market(),
                        row.carrier(),
                        row.volume(),
                        row.rate(),
                        row.discounted(),
                        row.borne(),
                        row.ownCost(),
                        row.laneCost()));
        add(line, List.copyOf(plan.terms().entrySet()), term -> List.of(term.getKey(), term.getValue()));
    }

    /** Reads what follows the tag. */
    static Run.Detail parse(Iterator<String> in) {
        double saving = number(in);
        var plan = new PlanSummary(
                Boolean.parseBoolean(in.next()),
                new ShipperTotal(number(in), number(in), number(in), number(in), number(in)),
                list(
                        in,
                        () -> new CarrierTotal(
                                text(in), text(in), number(in), number(in), number(in), number(in), number(in))),
                list(
                        in,
                        () -> new Sale(
                                text(in), Integer.parseInt(in.next()), number(in), number(in), number(in), number(in))),
                list(in, () -> new Output(text(in), number(in), number(in), number(in), number(in))),
                list(
                        in,
                        () -> new Haul(
                                text(in),
                                text(in),
                                text(in),
                                number(in),
                                number(in),
                                number(in),
                                number(in),
                                number(in),
                                number(in))),
                terms(in));
        return new Run.Detail(plan, Double.isNaN(saving) ? OptionalDouble.empty() : OptionalDouble.of(saving));
    }

    private static Map<String, Integer> terms(Iterator<String> in) {
        Map<String, Integer> terms = new LinkedHashMap<>();
        list(in, () -> Map.entry(text(in), Integer.valueOf(in.next())))
                .forEach(term -> terms.put(term.getKey(), term.getValue()));
        return Collections.unmodifiableMap(terms);
    }

    private static <T> void add(StringJoiner line, List<T> rows, Function<T, List<Object>> fields) {
        line.add(Integer.toString(rows.size()));
        rows.forEach(row -> add(line, fields.apply(row)));
    }

    private static void add(StringJoiner line, List<Object> fields) {
        fields.forEach(field -> line.add(field instanceof String text ? LogFields.encode(text) : field.toString()));
    }

    private static <T> List<T> list(Iterator<String> in, Supplier<T> row) {
        List<T> rows = new ArrayList<>();
        for (int left = Integer.parseInt(in.next()); left > 0; left--) {
            rows.add(row.get());
        }
        return List.copyOf(rows);
    }
}
