package org.haulberg.report.chart;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.haulberg.figures.catalogue.CarrierFigures;
import org.haulberg.figures.catalogue.Figure;
import org.haulberg.figures.catalogue.LaneIndex;
import org.haulberg.figures.catalogue.MarketFigures;
import org.haulberg.figures.catalogue.PlantFigures;
import org.haulberg.figures.catalogue.ShipperFigures;
import org.haulberg.figures.catalogue.Subject;
import org.haulberg.figures.catalogue.Totals;

/** The values behind each kind of chart, by the id of their element, so that two results can be matched. */
record ChartedValues(Totals totals, Subset subset) {

    static final String SHIPPER = "The shipper";

    /** A value for each period, or a single one for a chart of bars. Shares are in percent. */
    Map<String, double[]> of(ChartKind kind) {
        return switch (kind) {
            case PRODUCTION -> figure(Subject.PLANT_PERIOD, PlantFigures.PRODUCTION, subset.plants(), 1);
            case STOCK -> figure(Subject.PLANT_PERIOD, PlantFigures.STOCK, subset.plants(), 1);
            case PRICES -> figure(Subject.MARKET_PERIOD, MarketFigures.PRICE, subset.markets(), 1);
            case DEMAND -> figure(Subject.MARKET_PERIOD, MarketFigures.DEMAND, subset.markets(), 1);
            case FLEET_USE ->
                figure(Subject.CARRIER_PERIOD, CarrierFigures.FLEET_USE_IN_PERIOD, subset.carriers(), 100);
            case MARGINS -> figure(Subject.CARRIER, CarrierFigures.MARGIN, subset.carriers(), 100);
            case NPV -> npv();
            case VOLUMES -> freight(this::lane, subset.carriers(), false);
            case CARRIER_VOLUMES -> freight(this::carrier, subset.carriers(), false);
            case RATES -> rates();
            case SHARES -> shares();
            case CONVERGENCE -> throw new IllegalArgumentException("A solver's steps belong to no element.");
        };
    }

    private Map<String, double[]> figure(Subject subject, Figure figure, Set<String> ids, double scale) {
        var values = new LinkedHashMap<String, double[]>();
        int periods = subject.byPeriod() ? totals.game().periods().count() : 1;
        IntStream.range(0, subject.count(totals))
                .filter(element -> allows(ids, subject.id(totals, element, 0)))
                .forEach(element -> values.put(
                        subject.id(totals, element, 0),
                        IntStream.range(0, periods)
                                .mapToDouble(period -> scale * figure.value(totals, element, period))
                                .toArray()));
        return values;
    }

    private Map<String, double[]> npv() {
        var values = new LinkedHashMap<>(Map.of(SHIPPER, new double[] {ShipperFigures.NPV.value(totals, 0)}));
        values.putAll(figure(Subject.CARRIER, CarrierFigures.NPV, Set.of(), 1));
        return values;
    }

    private Map<String, double[]> rates() {
        Map<String, double[]> volumes = freight(this::carrier, subset.carriers(), false);
        Map<String, double[]> rates = freight(this::carrier, subset.carriers(), true);
        rates.forEach((id, pay) -> Arrays.setAll(pay, period -> pay[period] / volumes.get(id)[period]));
        return rates;
    }

    private Map<String, double[]> shares() {
        Map<String, double[]> shares = freight(this::carrier, Set.of(), false);
        var all = new double[totals.game().periods().count()];
        shares.values().forEach(volumes -> Arrays.setAll(all, period -> all[period] + volumes[period]));
        shares.keySet().removeIf(id -> !allows(subset.carriers(), id));
        shares.values().forEach(volumes -> Arrays.setAll(volumes, period -> 100 * volumes[period] / all[period]));
        return shares;
    }

    /** Sums the volumes, or what is paid for them, over the bids on the chosen lanes that have the same name. */
    private Map<String, double[]> freight(IntFunction<String> nameOfBid, Set<String> carriers, boolean pay) {
        LaneIndex lanes = totals.lanes();
        var sums = new LinkedHashMap<String, double[]>();
        for (int bid = 0; bid < lanes.bidCount(); bid++) {
            if (totals.freight().bidVolume(bid) > 0
                    && allows(carriers, carrier(bid))
                    && allows(subset.plants(), Subject.BID_PERIOD.id(totals, bid, 0))
                    && allows(subset.markets(), Subject.BID_PERIOD.id(totals, bid, 1))) {
                double[] sum = sums.computeIfAbsent(
                        nameOfBid.apply(bid),
                        name -> new double[totals.game().periods().count()]);
                for (int period = 0; period < sum.length; period++) {
                    double volume = lanes.volume(bid, period);
                    sum[period] += pay && volume > 0 ? volume * lanes.rate(bid, period) : volume;
                }
            }
        }
        return sums;
    }

    private String lane(int bid) {
        return Subject.BID_PERIOD.id(totals, bid, 0) + " → " + Subject.BID_PERIOD.id(totals, bid, 1);
    }

    private String carrier(int bid) {
        return Subject.BID_PERIOD.id(totals, bid, 2);
    }

    private static boolean allows(Set<String> ids, String id) {
        return ids.isEmpty() || ids.contains(id);
    }
}
