package org.haulberg.study.whatif;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.haulberg.study.whatif.PlanSummary.CarrierTotal;
import org.haulberg.study.whatif.PlanSummary.Haul;
import org.haulberg.study.whatif.PlanSummary.Output;
import org.haulberg.study.whatif.PlanSummary.Sale;

/** How two results differ: who gains, why, and what moves. Each answer is worked out when it is asked for. */
public final class PlanDifference {
    private final PlanSummary before;
    private final PlanSummary after;
    private final RowPair<Sale> sales;
    private final RowPair<Haul> hauls;
    private final RowPair<Output> outputs;
    private final List<RowPair<Haul>> laneHauls;
    private final List<LaneShift> lanes;
    private final Bridge bridge;

    /** A carrier before and after; all its figures are NaN on a side that lacks it. */
    public record CarrierShift(String id, Shift npv, Shift volume, Shift rate, Shift leftOut) {}

    /** A market before and after. Its buyers' surplus is NaN unless its demand has a curve. */
    public record MarketShift(String id, Shift volume, Shift price, Shift surplus) {
        /** How far the market moves, in money for a unit of time. */
        double size() {
            Shift known = price.fromNothing();
            return (Double.isNaN(price.change()) ? 0 : Math.abs(price.change()) * volume.before())
                    + Math.abs(volume.change()) * Math.max(known.before(), known.after());
        }
    }

    /** A plant's production before and after; NaN on a side that lacks it. */
    public record PlantShift(String id, Shift volume) {}

    /** Measures the second against the first. */
    public PlanDifference(PlanSummary before, PlanSummary after) {
        this.before = before;
        this.after = after;
        sales = new RowPair<>(before.sales(), after.sales());
        hauls = new RowPair<>(before.hauls(), after.hauls());
        outputs = new RowPair<>(before.plants(), after.plants());
        laneHauls = hauls.by(Haul::market).values().stream()
                .flatMap(market -> market.by(Haul::plant).values().stream())
                .toList();
        Map<String, String> ownersBefore = owners(before);
        Map<String, String> ownersAfter = owners(after);
        lanes = laneHauls.stream()
                .map(lane -> LaneShift.of(lane, ownersBefore, ownersAfter))
                .sorted(Comparator.comparingDouble(lane -> -lane.size()))
                .toList();
        bridge = new Bridge(before, after);
    }

    /** The baseline. */
    public PlanSummary before() {
        return before;
    }

    /** The variant. */
    public PlanSummary after() {
        return after;
    }

    /** The shipper's NPV. */
    public Shift shipper() {
        return new Shift(before.shipper().npv(), after.shipper().npv());
    }

    /** The cash that the shipper pays for freight. */
    public Shift freight() {
        return new Shift(before.shipper().freight(), after.shipper().freight());
    }

    /** What the service factors add to the freight in the shipper's NPV. */
    public Shift serviceCost() {
        return new Shift(before.shipper().serviceCost(), after.shipper().serviceCost());
    }

    /** Whether anything is sold at a price on either side. If not, the NPV is minus the shipper's costs. */
    public boolean hasRevenue() {
        Shift revenue = sales.sum(sale -> sale.price() * sale.discounted());
        return revenue.before() > 0 || revenue.after() > 0;
    }

    /** The causes of the change in the shipper's NPV. */
    public Bridge bridge() {
        return bridge;
    }

    /** The baseline's carriers, and then those that enter. */
    public List<CarrierShift> carriers() {
        List<CarrierShift> all = new ArrayList<>();
        new RowPair<>(before.carriers(), after.carriers())
                .by(CarrierTotal::id)
                .forEach((id, rows) -> all.add(new CarrierShift(
                        id,
                        rows.single(CarrierTotal::npv),
                        rows.single(CarrierTotal::volume),
                        rows.single(CarrierTotal::rate),
                        rows.single(CarrierTotal::leftOut))));
        return all;
    }

    /** The buyers' surplus in the markets whose demand has a curve on both sides; empty if there are none. */
    public Optional<Shift> buyers() {
        return markets().stream()
                .map(MarketShift::surplus)
                .filter(surplus -> !Double.isNaN(surplus.change()))
                .reduce((one, other) -> new Shift(one.before() + other.before(), one.after() + other.after()));
    }

    /** The volume sold. */
    public Shift volume() {
        return sales.sum(Sale::volume);
    }

    /** The mean selling price. */
    public Shift price() {
        return sales.mean(Sale::price, Sale::volume);
    }

    /** The mean freight rate. */
    public Shift rate() {
        return hauls.mean(Haul::rate, Haul::volume);
    }

    /** The markets, those that move most first. */
    public List<MarketShift> markets() {
        List<MarketShift> all = new ArrayList<>();
        sales.by(Sale::market)
                .forEach((id, rows) -> all.add(new MarketShift(
                        id, rows.sum(Sale::volume), rows.mean(Sale::price, Sale::volume), rows.sum(Sale::surplus))));
        all.sort(Comparator.comparingDouble(market -> -market.size()));
        return all;
    }

    /** The baseline's plants, and then those that open. */
    public List<PlantShift> plants() {
        List<PlantShift> all = new ArrayList<>();
        outputs.by(Output::plant).forEach((id, rows) -> all.add(new PlantShift(id, rows.single(Output::volume))));
        return all;
    }

    /** The lanes that either side uses, those that move most first. */
    public List<LaneShift> lanes() {
        return lanes;
    }

    /** The mean of the lanes' concentration, weighted by volume. */
    public Shift hhi() {
        var both = new RowPair<>(lanes, lanes);
        return new Shift(
                both.mean(lane -> lane.hhi().before(), lane -> lane.volume().before())
                        .before(),
                both.mean(lane -> lane.hhi().after(), lane -> lane.volume().after())
                        .after());
    }

    /** Where each carrier's lost volume goes, the largest loss first. */
    public List<Diversion> diversions() {
        return Diversion.all(carriers());
    }

    /** How much of a change in costs is passed on; empty if no cost changes. */
    public Optional<PassThrough> passThrough() {
        return PassThrough.of(laneHauls, outputs, sales);
    }

    /** The carriers whose costs rise on a lane in use, and fall on none. */
    public List<String> dearerCarriers() {
        Map<String, DoubleSummaryStatistics> rises = new LinkedHashMap<>();
        laneHauls.forEach(lane -> lane.by(Haul::carrier).forEach((id, haul) -> {
            double rise = haul.single(Haul::laneCost).change();
            if (!Double.isNaN(rise)) {
                rises.computeIfAbsent(id, first -> new DoubleSummaryStatistics())
                        .accept(rise);
            }
        }));
        rises.values().removeIf(rise -> rise.getMin() < 0 || rise.getMax() == 0);
        return List.copyOf(rises.keySet());
    }

    /** Whether the sides have the same carriers, plants, capacities and terms, so that costs explain all the difference. */
    public boolean differsInCostsOnly() {
        return InputTerms.agree(before, after)
                && owners(before).equals(owners(after))
                && outputs.by(Output::plant).values().stream()
                        .allMatch(plant -> plant.single(Output::capacity).change() == 0);
    }

    /** The ways in which the result runs against the change; usually none. */
    public List<BackwardsResult> backwards() {
        return BackwardsResult.find(before, after, laneHauls);
    }

    /** Each carrier's owner. */
    public static Map<String, String> owners(PlanSummary plan) {
        Map<String, String> owners = new LinkedHashMap<>();
        plan.carriers().forEach(carrier -> owners.put(carrier.id(), carrier.owner()));
        return owners;
    }
}
