package org.haulberg.report.internal.map;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.haulberg.model.carriers.Carrier;
import org.haulberg.model.network.Arc;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.text.Ids;
import org.haulberg.report.map.flow.Traffic;
import org.haulberg.study.run.Measure;

/** The mean traffic of a study's run, from the figures that the study keeps. Those do not tell an arc's directions apart. */
public final class StudyTraffic {
    private StudyTraffic() {}

    /** The traffic in the run of a scenario. */
    public static Traffic of(Scenario scenario, Map<Measure.Figure, Double> figures) {
        List<String> carriers =
                scenario.getCarriers().stream().map(Carrier::getId).toList();
        Map<String, Arc> arcs = new HashMap<>();
        scenario.getNetwork().getArcs().forEach(arc -> arcs.put(arc.getId(), arc));
        Set<List<String>> listed = scenario.getLaneCosts().stream()
                .filter(row -> !row.isClosed() && !row.isSetPeriod() || arcs.isEmpty())
                .map(row -> List.of(
                        Ids.of(row.getPlant()),
                        Ids.of(row.getMarket()),
                        row.getCarrier().getId()))
                .collect(Collectors.toSet());
        Traffic traffic = Traffic.empty(carriers, false);
        figures.forEach((figure, value) -> {
            List<String> ids = figure.ids();
            switch (figure.measure()) {
                case PRICES -> traffic.prices().put(ids.get(0), value);
                case DEMAND -> traffic.sales().put(ids.get(0), value);
                case PRODUCTION -> traffic.production().put(ids.get(0), value);
                case CARRIER_FLOWS -> {
                    Arc arc = arcs.get(ids.get(0));
                    traffic.add(
                            new Traffic.Way(
                                    arc.getId(),
                                    arc.getFrom().getId(),
                                    arc.getTo().getId(),
                                    false),
                            carriers.indexOf(ids.get(1)),
                            value);
                }
                case VOLUMES -> {
                    if (listed.contains(ids)) {
                        traffic.add(
                                new Traffic.Way(null, ids.get(0), ids.get(1), false),
                                carriers.indexOf(ids.get(2)),
                                value);
                    }
                }
                default -> {
                    // The map does not show it.
                }
            }
        });
        return traffic;
    }
}
