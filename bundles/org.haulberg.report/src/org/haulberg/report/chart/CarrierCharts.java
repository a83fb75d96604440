package org.haulberg.report.chart;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.haulberg.figures.Numbers;
import org.haulberg.figures.Units;
import org.haulberg.figures.catalogue.CarrierFigures;
import org.haulberg.figures.catalogue.LaneIndex;
import org.haulberg.figures.catalogue.ShipperFigures;
import org.haulberg.figures.catalogue.Totals;
import org.haulberg.game.Game;
import org.haulberg.game.MarketRule;
import org.haulberg.report.internal.chart.BarChart;
import org.haulberg.report.internal.chart.LineChart;
import org.jfree.chart.JFreeChart;

/** Draws what the carriers haul, charge and earn on some lanes. Of many carriers it shows those that haul most there. */
final class CarrierCharts {
    private static final int MOST_LANES = 4;

    private final Totals totals;
    private final Game game;
    private final LaneIndex index;
    private final Units units;
    private final double[] times;
    /** The chosen lanes, and their bids by carrier. */
    private final int[] lanes;

    private final List<List<Integer>> bids = new ArrayList<>();
    private final int[] carriers;

    /** The plants, markets and carriers are ascending indices. */
    CarrierCharts(Totals totals, Units units, int[] plants, int[] markets, int[] carriers) {
        this.totals = totals;
        this.units = units;
        this.carriers = carriers;
        game = totals.game();
        index = totals.lanes();
        times = LineChart.positions(game.periods());
        int[] chosen = IntStream.range(0, index.count())
                .filter(lane -> Arrays.binarySearch(plants, index.plant(lane)) >= 0
                        && Arrays.binarySearch(markets, index.market(lane)) >= 0)
                .toArray();
        // Under the tender rule most lanes are idle, and a market's few busy ones deserve lines of their own.
        lanes = chosen.length == 1 || game.rule() == MarketRule.PAPER
                ? chosen
                : Arrays.stream(chosen)
                        .filter(lane -> totals.freight().laneVolume(lane) > 0)
                        .toArray();
        IntStream.range(0, game.carriers().count()).forEach(carrier -> bids.add(new ArrayList<>()));
        for (int lane : lanes) {
            for (int bid = index.firstBid(lane); bid < index.firstBid(lane + 1); bid++) {
                bids.get(index.carrier(bid)).add(bid);
            }
        }
    }

    static boolean hasFleet(Game game, int carrier) {
        return IntStream.range(0, game.periods().count())
                .mapToDouble(period -> game.carriers().fleet(carrier, period))
                .anyMatch(fleet -> fleet > 0 && Double.isFinite(fleet));
    }

    JFreeChart chart(ChartKind kind) {
        return switch (kind) {
            case RATES -> byLane(start(kind, "Rate", units.price()).fitted(), true);
            case VOLUMES -> byLane(start(kind, "Volume", units.flow()), false);
            case CARRIER_VOLUMES -> byCarrier(start(kind, "Volume", units.flow()), bidding(), summed(), this::volume);
            case SHARES -> shares();
            case FLEET_USE ->
                byCarrier(
                        start(kind, "Part of the fleet", "%"),
                        Arrays.stream(carriers)
                                .filter(carrier -> hasFleet(game, carrier))
                                .toArray(),
                        "On all lanes",
                        (carrier, period) -> 100 * CarrierFigures.FLEET_USE_IN_PERIOD.value(totals, carrier, period));
            case MARGINS -> margins();
            case NPV -> npv();
            default -> throw new IllegalArgumentException(kind + " is no chart of carriers.");
        };
    }

    private LineChart start(ChartKind kind, String quantity, String unit) {
        return LineChart.overPeriods(kind.title(), game.periods(), units, Units.label(quantity, unit));
    }

    private JFreeChart byLane(LineChart chart, boolean rates) {
        boolean few = lanes.length <= MOST_LANES;
        int[] bidding = bidding();
        for (int carrier : largest(bidding)) {
            String name = game.carriers().id(carrier);
            List<double[]> lines = new ArrayList<>();
            for (int bid : bids.get(carrier)) {
                double[] line = overTime(period -> {
                    double volume = index.volume(bid, period);
                    return volume > 0 || !rates && few ? rates ? index.rate(bid, period) : volume : Double.NaN;
                });
                if (few) {
                    int lane = index.lane(bid);
                    chart.line(
                            lanes.length == 1 ? name : name + ": " + name(lane),
                            Palette.carrier(carrier),
                            Arrays.binarySearch(lanes, lane),
                            times,
                            line);
                }
                lines.add(line);
            }
            if (!few) {
                chart.band(name, Palette.carrier(carrier), times, lines);
            }
        }
        String note = !few
                ? ResultCharts.BAND + Numbers.amount(lanes.length) + " lanes, where the carrier hauls"
                : lanes.length == 1
                        ? name(lanes[0]) + (rates ? ", where the carrier hauls" : "")
                        : rates ? "Shown where the carrier hauls" : "";
        return chart.note(noted(note, bidding)).build();
    }

    private JFreeChart byCarrier(
            LineChart chart, int[] among, String note, ToDoubleBiFunction<Integer, Integer> value) {
        for (int carrier : largest(among)) {
            chart.line(
                    game.carriers().id(carrier),
                    Palette.carrier(carrier),
                    0,
                    times,
                    overTime(period -> value.applyAsDouble(carrier, period)));
        }
        return chart.note(noted(note, among)).build();
    }

    private JFreeChart shares() {
        double[] all = overTime(period -> IntStream.range(0, bids.size())
                .mapToDouble(carrier -> volume(carrier, period))
                .sum());
        return byCarrier(
                start(ChartKind.SHARES, "Share of the volume", "%"),
                bidding(),
                summed(),
                (carrier, period) -> 100 * volume(carrier, period) / all[period]);
    }

    private JFreeChart margins() {
        int[] shown = largest(bidding());
        return new BarChart(
                        ChartKind.MARGINS.title(),
                        "NPV as a part of revenue (%)",
                        Arrays.stream(shown).mapToObj(game.carriers()::id).toList())
                .note(noted("On all lanes", bidding()))
                .series(
                        "Margin",
                        shown.length == 0
                                ? List.of(Palette.shipper())
                                : Arrays.stream(shown)
                                        .mapToObj(Palette::carrier)
                                        .toList(),
                        Arrays.stream(shown)
                                .mapToDouble(carrier -> 100 * CarrierFigures.MARGIN.value(totals, carrier))
                                .toArray())
                .build();
    }

    private JFreeChart npv() {
        int[] all = IntStream.range(0, game.carriers().count()).toArray();
        int[] shown = largest(all);
        List<String> names = new ArrayList<>(List.of("Shipper"));
        List<Color> colors = new ArrayList<>(List.of(Palette.shipper()));
        double[] values = new double[1 + shown.length];
        values[0] = ShipperFigures.NPV.value(totals, 0);
        for (int carrier : shown) {
            values[names.size()] = CarrierFigures.NPV.value(totals, carrier);
            names.add(game.carriers().id(carrier));
            colors.add(Palette.carrier(carrier));
        }
        return new BarChart(ChartKind.NPV.title(), Units.label("NPV", units.money()), names)
                .note(noted("", all))
                .series("NPV", colors, values)
                .build();
    }

    /** The chosen carriers that have a bid on the lanes. */
    private int[] bidding() {
        return Arrays.stream(carriers)
                .filter(carrier -> !bids.get(carrier).isEmpty())
                .toArray();
    }

    /** As many of the carriers as a chart can tell apart, in their order. */
    private int[] largest(int[] among) {
        double[] hauled = bids.stream()
                .mapToDouble(own ->
                        own.stream().mapToDouble(totals.freight()::bidVolume).sum())
                .toArray();
        return Arrays.stream(among)
                .boxed()
                .sorted(Comparator.comparingDouble(carrier -> -hauled[carrier]))
                .limit(ResultCharts.MOST_LINES)
                .mapToInt(Integer::intValue)
                .sorted()
                .toArray();
    }

    private static String noted(String note, int[] among) {
        return among.length <= ResultCharts.MOST_LINES
                ? note
                : note + (note.isEmpty() ? "The " : "; the ") + ResultCharts.MOST_LINES + " largest of "
                        + Numbers.count(among.length, "carrier");
    }

    private double volume(int carrier, int period) {
        double sum = 0;
        for (int bid : bids.get(carrier)) {
            sum += index.volume(bid, period);
        }
        return sum;
    }

    private String summed() {
        return lanes.length == 1 ? name(lanes[0]) : "Over " + Numbers.count(lanes.length, "lane");
    }

    private String name(int lane) {
        return game.plants().id(index.plant(lane)) + " → " + game.markets().id(index.market(lane));
    }

    private double[] overTime(IntToDoubleFunction value) {
        return IntStream.range(0, game.periods().count()).mapToDouble(value).toArray();
    }
}
