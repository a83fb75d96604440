package org.haulberg.study.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.haulberg.model.Periods;
import org.haulberg.model.carriers.Carrier;
import org.haulberg.model.carriers.CarriersFactory;
import org.haulberg.model.carriers.Tariff;
import org.haulberg.model.network.Arc;
import org.haulberg.model.scenario.Scenario;

/** One carrier's tariffs, by arc. */
final class TariffIndex {
    private final Carrier carrier;
    private final Map<Arc, List<Tariff>> byArc = new HashMap<>();

    TariffIndex(Carrier carrier) {
        this.carrier = carrier;
        carrier.getTariffs().forEach(tariff -> on(tariff.getArc()).add(tariff));
    }

    /** How many periods the scenario has; its horizon may just have been changed, and not yet validated. */
    static int periodCount(Scenario scenario) {
        int count = Periods.count(scenario.getHorizon());
        if (count == 0) {
            throw new IllegalArgumentException("the horizon's step does not cut it into whole periods");
        }
        return count;
    }

    List<Tariff> on(Arc arc) {
        return byArc.computeIfAbsent(arc, none -> new ArrayList<>(1));
    }

    /** The tariff for exactly this period, or for all. One that has to be added says what held before. */
    Tariff own(Arc arc, int period) {
        return find(arc, period).orElseGet(() -> {
            Optional<Tariff> usual = find(arc, ValueUpdate.ALL_PERIODS);
            Tariff tariff = CarriersFactory.eINSTANCE.createTariff();
            tariff.setArc(arc);
            tariff.setCost(usual.map(Tariff::getCost).orElse(arc.getCost() * carrier.getCostFactor()));
            tariff.setClosed(usual.map(Tariff::isClosed).orElse(false));
            if (period != ValueUpdate.ALL_PERIODS) {
                tariff.setPeriod(period);
            }
            carrier.getTariffs().add(tariff);
            on(arc).add(tariff);
            return tariff;
        });
    }

    private Optional<Tariff> find(Arc arc, int period) {
        return on(arc).stream()
                .filter(tariff -> (tariff.isSetPeriod() ? tariff.getPeriod() : ValueUpdate.ALL_PERIODS) == period)
                .findFirst();
    }
}
