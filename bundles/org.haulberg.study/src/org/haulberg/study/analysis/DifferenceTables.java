package org.haulberg.study.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import org.haulberg.figures.Format;
import org.haulberg.figures.Units;
import org.haulberg.io.table.Table;
import org.haulberg.io.table.display.TableBuilder;
import org.haulberg.study.whatif.Bridge;
import org.haulberg.study.whatif.Diversion;
import org.haulberg.study.whatif.LaneShift;
import org.haulberg.study.whatif.PlanDifference;
import org.haulberg.study.whatif.PlanDifference.CarrierShift;
import org.haulberg.study.whatif.PlanDifference.MarketShift;
import org.haulberg.study.whatif.PlanDifference.PlantShift;
import org.haulberg.study.whatif.Shift;

/** The tables of a what-if, for the terminal, reports and the workbench. The largest moves come first. */
public record DifferenceTables(PlanDifference difference, Units units) {
    /** A row of the gains. */
    private record Party(String name, Shift value) {}

    /** A row of the diversion. */
    private record Destination(Diversion from, String to, double share) {}

    /** All tables, that of the gains first. */
    public List<Table> all() {
        return List.of(
                gains(), bridge(), carriers(), diversion(), lanes(), markets(), plants(), concentration(), captive());
    }

    /** The NPV of the shipper and the carriers, and the buyers' surplus. */
    public Table gains() {
        List<Party> parties = new ArrayList<>(List.of(new Party("Shipper", difference.shipper())));
        difference.buyers().ifPresent(surplus -> parties.add(new Party("Buyers (surplus)", surplus)));
        byGain().forEach(carrier ->
                parties.add(new Party(carrier.id(), carrier.npv().fromNothing())));
        var table =
                new TableBuilder().text("party", "Who", row -> parties.get(row).name());
        return sides(
                        table,
                        "",
                        "",
                        units.money(),
                        Format.AMOUNT,
                        row -> parties.get(row).value())
                .number(
                        "change",
                        "Change",
                        units.money(),
                        row -> parties.get(row).value().change())
                .format(Format.CHANGE)
                .number(
                        "change_share",
                        "Change",
                        "",
                        row -> parties.get(row).value().share())
                .format(Format.SHARE_CHANGE)
                .build("gains", "Gains and losses", parties.size());
    }

    /** The causes of the change in the shipper's NPV. */
    public Table bridge() {
        List<Bridge.Cause> causes = List.of(Bridge.Cause.values());
        return new TableBuilder()
                .text("cause", "Cause", row -> causes.get(row).label())
                .number(
                        "amount",
                        "Adds to the NPV",
                        units.money(),
                        row -> difference.bridge().amount(causes.get(row)))
                .format(Format.CHANGE)
                .text("meaning", "What it counts", row -> causes.get(row).meaning())
                .build("bridge", "Causes of the shipper's change", causes.size());
    }

    /** What each carrier hauls and is paid. */
    public Table carriers() {
        List<CarrierShift> carriers = byGain();
        var table = new TableBuilder()
                .text("carrier", "Carrier", row -> carriers.get(row).id());
        return volumeAndPrice(
                        table,
                        row -> carriers.get(row).volume().fromNothing(),
                        "Rate",
                        row -> carriers.get(row).rate())
                .build("carriers", "Carriers", carriers.size());
    }

    /** Where lost volume goes. */
    public Table diversion() {
        List<Destination> rows = new ArrayList<>();
        for (Diversion from : difference.diversions()) {
            from.shares().forEach((to, share) -> rows.add(new Destination(from, to, share)));
            rows.add(new Destination(from, "not shipped", from.notShipped()));
        }
        rows.removeIf(row -> row.share() < 1e-4);
        return new TableBuilder()
                .text("carrier", "Lost by", row -> rows.get(row).from().carrier())
                .text("to", "Goes to", row -> rows.get(row).to())
                .number("share", "Share of the loss", "", row -> rows.get(row).share())
                .format(Format.SHARE)
                .number(
                        "volume",
                        "Volume",
                        units.flow(),
                        row -> rows.get(row).share() * rows.get(row).from().lost())
                .build("diversion", "Where lost volume goes", rows.size());
    }

    /** The lanes that move. */
    public Table lanes() {
        List<LaneShift> lanes =
                difference.lanes().stream().filter(LaneShift::moves).toList();
        return volumeAndPrice(
                        named(lanes),
                        row -> lanes.get(row).volume(),
                        "Rate",
                        row -> lanes.get(row).rate())
                .build("lanes", "Lanes", lanes.size());
    }

    /** The markets that move. */
    public Table markets() {
        List<MarketShift> markets = difference.markets().stream()
                .filter(market -> market.volume().moves() || market.price().moves())
                .toList();
        var table = new TableBuilder()
                .text("market", "Market", row -> markets.get(row).id());
        return volumeAndPrice(
                        table,
                        row -> markets.get(row).volume(),
                        "Price",
                        row -> markets.get(row).price())
                .build("markets", "Markets", markets.size());
    }

    /** The plants whose production moves. */
    public Table plants() {
        List<PlantShift> plants = difference.plants().stream()
                .filter(plant -> plant.volume().fromNothing().moves())
                .sorted(Comparator.comparingDouble(
                        plant -> -Math.abs(plant.volume().fromNothing().change())))
                .toList();
        IntFunction<Shift> made = row -> plants.get(row).volume().fromNothing();
        return sides(
                        new TableBuilder()
                                .text("plant", "Plant", row -> plants.get(row).id()),
                        "production_",
                        "Production",
                        units.flow(),
                        Format.AMOUNT,
                        made)
                .number(
                        "production_change",
                        "Change",
                        "",
                        row -> made.apply(row).share())
                .format(Format.SHARE_CHANGE)
                .build("plants", "Plants", plants.size());
    }

    /** The concentration of each lane that the variant uses, the largest rise first. */
    public Table concentration() {
        List<LaneShift> lanes = difference.lanes().stream()
                .filter(lane -> lane.volume().after() > 0)
                .sorted(Comparator.comparingDouble(lane -> -lane.hhi().change()))
                .toList();
        IntFunction<Shift> hhi = row -> new Shift(
                Math.rint(lanes.get(row).hhi().before()),
                Math.rint(lanes.get(row).hhi().after()));
        return sides(named(lanes), "hhi_", "HHI", "", Format.AMOUNT, hhi)
                .number("hhi_change", "Change", "", row -> hhi.apply(row).change())
                .format(Format.CHANGE)
                .number(
                        "volume",
                        "Volume after",
                        units.flow(),
                        row -> lanes.get(row).volume().after())
                .build("concentration", "Concentration by lane", lanes.size());
    }

    /** The lanes that one owner alone can serve in the variant; those that the change leaves so come first. */
    public Table captive() {
        List<LaneShift> lanes = difference.lanes().stream()
                .filter(lane -> !lane.captiveAfter().isEmpty())
                .sorted(Comparator.comparing((LaneShift lane) -> !lane.becomesCaptive())
                        .thenComparingDouble(lane -> -lane.volume().after()))
                .toList();
        var table = named(lanes)
                .text("owner", "Only owner", row -> lanes.get(row).captiveAfter())
                .text(
                        "before",
                        "Before",
                        row -> !lanes.get(row).becomesCaptive()
                                ? "captive"
                                : lanes.get(row).volume().before() > 0 ? "contested" : "not used")
                .number(
                        "volume",
                        "Volume after",
                        units.flow(),
                        row -> lanes.get(row).volume().after());
        return sides(
                        table,
                        "rate_",
                        "Rate",
                        units.price(),
                        Format.PRICE,
                        row -> lanes.get(row).rate())
                .build("captive", "Captive lanes", lanes.size());
    }

    private List<CarrierShift> byGain() {
        return difference.carriers().stream()
                .sorted(Comparator.comparingDouble(
                        carrier -> -Math.abs(carrier.npv().fromNothing().change())))
                .toList();
    }

    private static TableBuilder named(List<LaneShift> lanes) {
        return new TableBuilder()
                .text("plant", "From", row -> lanes.get(row).plant())
                .text("market", "To", row -> lanes.get(row).market());
    }

    private TableBuilder volumeAndPrice(
            TableBuilder table, IntFunction<Shift> volume, String label, IntFunction<Shift> price) {
        String name = label.toLowerCase(Locale.ROOT) + "_";
        sides(table, "volume_", "Volume", units.flow(), Format.AMOUNT, volume)
                .number("volume_change", "Change", "", row -> volume.apply(row).share())
                .format(Format.SHARE_CHANGE);
        return sides(table, name, label, units.price(), Format.PRICE, price)
                .number(name + "change", "Change", "", row -> price.apply(row).share())
                .format(Format.SHARE_CHANGE);
    }

    private static TableBuilder sides(
            TableBuilder table, String prefix, String label, String unit, Format format, IntFunction<Shift> value) {
        return table.number(
                        prefix + "baseline",
                        label.isEmpty() ? "Before" : label + " before",
                        unit,
                        row -> value.apply(row).before())
                .format(format)
                .number(
                        prefix + "variant",
                        label.isEmpty() ? "After" : label + " after",
                        unit,
                        row -> value.apply(row).after())
                .format(format);
    }
}
