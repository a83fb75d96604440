package org.haulberg.fit.history;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.haulberg.figures.Format;
import org.haulberg.fit.Section;
import org.haulberg.io.table.display.TableBuilder;

/** Lists what each carrier did on each lane beside the cost that the fit makes of it, the dearest lanes first. */
final class LaneAccount {
    private LaneAccount() {}

    static Section of(History history, PooledLanes pool, FittedCosts costs) {
        History.Rows rows = history.rows();
        Bids bids = rows.bids();
        double[] laneSpend = new double[bids.laneCount()];
        IntStream.range(0, bids.count()).forEach(bid -> laneSpend[bids.lane(bid)] += pool.spend(bid));
        int[] order = IntStream.range(0, bids.count())
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(bid -> -laneSpend[bids.lane(bid)])
                        .thenComparingInt(bids::lane)
                        .thenComparingDouble(bid -> -pool.spend(bid)))
                .mapToInt(Integer::intValue)
                .toArray();
        return new Section(
                "Lanes",
                List.of(),
                List.of(new TableBuilder()
                        .text("plant", "Plant", row -> rows.places().get(bids.origin(bids.lane(order[row]))))
                        .text("market", "Market", row -> rows.places().get(bids.destination(bids.lane(order[row]))))
                        .text("carrier", "Carrier", row -> rows.carriers().get(bids.carrier(order[row])))
                        .whole("rows", "Rows", row -> pool.loads(order[row]))
                        .number("volume", "Volume", history.units().quantity(), row -> pool.volume(order[row]))
                        .number("spend", "Spend", history.units().money(), row -> pool.spend(order[row]))
                        .number("share", "Share", null, row -> pool.share(order[row]))
                        .format(Format.SHARE)
                        .number("rate", "Mean rate", null, row -> pool.rate(order[row]))
                        .format(Format.PRICE)
                        .number("cost", "Fitted cost", null, row -> costs.cost(order[row]))
                        .format(Format.PRICE)
                        .number("service_factor", "Service factor", null, row -> costs.serviceFactor(order[row]))
                        .format(Format.PRICE)
                        .number("margin", "Margin", null, row -> costs.profit(order[row]) / pool.spend(order[row]))
                        .format(Format.SHARE)
                        .build("lanes_in_history", "Carriers on each lane", order.length)));
    }
}
