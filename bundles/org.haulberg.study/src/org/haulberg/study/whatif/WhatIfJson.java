package org.haulberg.study.whatif;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.haulberg.figures.catalogue.Output;
import org.haulberg.figures.catalogue.Subject;
import org.haulberg.figures.catalogue.Totals;
import org.haulberg.io.table.display.JsonTree;
import org.haulberg.study.internal.LazyList;
import org.haulberg.study.parameter.Keywords;

/** Writes the answer to a what-if as JSON. Scripts depend on its keys. */
public final class WhatIfJson {
    /** Stands near the top of every such file. */
    public static final String FORMAT = "haulberg-what-if";

    private WhatIfJson() {}

    /** Writes UTF-8, with the answer's sentences, and leaves the stream open. */
    public static void write(WhatIf answer, List<String> findings, OutputStream out) throws IOException {
        PlanDifference difference = answer.difference();
        Map<String, Object> root = object("format", FORMAT, "version", 1);
        root.put("changes", answer.changes().stream().map(Object::toString).toList());
        root.put("findings", findings);
        root.put("baseline", side(answer.baseline()));
        root.put("variant", side(answer.variant()));
        root.put(
                "bridge",
                Arrays.stream(Bridge.Cause.values())
                        .map(cause -> object(
                                "cause",
                                cause.key(),
                                "amount",
                                difference.bridge().amount(cause)))
                        .toList());
        root.put("buyersSurplus", difference.buyers().map(WhatIfJson::pair).orElse(null));
        root.put("compensatingSaving", answer.saving().orElse(Double.NaN));
        root.put(
                "passThrough",
                difference
                        .passThrough()
                        .map(passed -> object(
                                "carrierCosts",
                                passed.carrierCosts(),
                                "productionCosts",
                                passed.productionCosts(),
                                "rates",
                                passed.rates(),
                                "prices",
                                passed.prices(),
                                "toShipper",
                                passed.toShipper(),
                                "toBuyers",
                                passed.toBuyers()))
                        .orElse(null));
        root.put(
                "diversion",
                difference.diversions().stream()
                        .map(each -> object(
                                "carrier",
                                each.carrier(),
                                "lost",
                                each.lost(),
                                "to",
                                each.shares(),
                                "notShipped",
                                each.notShipped()))
                        .toList());
        root.put("hhi", pair(difference.hhi()));
        root.put(
                "markets",
                difference.markets().stream()
                        .map(market -> object(
                                "market",
                                market.id(),
                                "volume",
                                pair(market.volume()),
                                "price",
                                pair(market.price()),
                                "buyersSurplus",
                                pair(market.surplus())))
                        .toList());
        root.put(
                "plants",
                difference.plants().stream()
                        .map(plant -> object("plant", plant.id(), "production", pair(plant.volume())))
                        .toList());
        root.put(
                "lanes",
                new LazyList<>(
                        difference.lanes().size(),
                        index -> lane(difference.lanes().get(index))));
        JsonTree.write(root, out);
    }

    private static Map<String, Object> side(SolvedScenario side) {
        var totals = new Totals(side.result());
        Map<String, Object> shipper = figures(Subject.SHIPPER, totals, 0);
        Subject.PROOF.figures().forEach(figure -> shipper.put(figure.key(), figure.value(totals, 0)));
        Map<String, Object> carriers = new LinkedHashMap<>();
        for (int carrier = 0; carrier < Subject.CARRIER.count(totals); carrier++) {
            carriers.put(Subject.CARRIER.id(totals, carrier, 0), figures(Subject.CARRIER, totals, carrier));
        }
        return object(
                "name",
                side.name(),
                "marketRule",
                Keywords.of(totals.game().rule()),
                "status",
                Keywords.of(side.result().status()),
                "shipper",
                shipper,
                "carriers",
                carriers);
    }

    private static Map<String, Object> figures(Subject subject, Totals totals, int element) {
        Map<String, Object> figures = new LinkedHashMap<>();
        subject.figures(Output.REPORT, totals.game().rule())
                .forEach(figure -> figures.put(figure.key(), figure.value(totals, element)));
        return figures;
    }

    private static Map<String, Object> lane(LaneShift lane) {
        return object(
                "plant",
                lane.plant(),
                "market",
                lane.market(),
                "volume",
                pair(lane.volume()),
                "rate",
                pair(lane.rate()),
                "hhi",
                pair(lane.hhi()),
                "captive",
                object(
                        "baseline",
                        !lane.captiveBefore().isEmpty(),
                        "variant",
                        !lane.captiveAfter().isEmpty()));
    }

    private static Map<String, Object> pair(Shift shift) {
        return object("baseline", shift.before(), "variant", shift.after());
    }

    private static Map<String, Object> object(Object... keysAndValues) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int key = 0; key < keysAndValues.length; key += 2) {
            object.put(keysAndValues[key].toString(), keysAndValues[key + 1]);
        }
        return object;
    }
}
