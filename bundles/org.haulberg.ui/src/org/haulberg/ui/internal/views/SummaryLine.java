package org.haulberg.ui.internal.views;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.haulberg.game.result.Accounts.CarrierAccount;
import org.haulberg.game.result.Accounts.ShipperAccount;
import org.haulberg.game.result.Result;

/**
 * A player's NPV, or one of its parts. Costs are negative, so that the parts add up.
 *
 * @param label the player or the part
 * @param carrier the carrier's index in the game, or -1 for the shipper
 * @param value the present value
 * @param change the change since the result before; NaN if that had no such player
 * @param parts the parts of a player's NPV
 */
public record SummaryLine(String label, int carrier, double value, double change, List<SummaryLine> parts) {

    /** Returns the shipper's line and the carriers'. {@code before} may be null; its carriers are matched by id. */
    public static List<SummaryLine> of(Result result, Result before) {
        var lines = new ArrayList<SummaryLine>();
        var shipper = new Pair<>(
                -1,
                result.accounts().shipper(),
                before == null ? null : before.accounts().shipper());
        lines.add(shipper.line(
                "Shipper",
                ShipperAccount::npv,
                shipper.line("Revenue", ShipperAccount::revenue),
                shipper.line("Freight", account -> -account.freight()),
                shipper.line("Production", account -> -account.productionCost()),
                shipper.line("Holding", account -> -account.holdingCost())));
        for (int index = 0; index < result.game().carriers().count(); index++) {
            String id = result.game().carriers().id(index);
            int earlier = before == null ? -1 : before.game().carriers().indexOf(id);
            var carrier = new Pair<>(
                    index,
                    result.accounts().carriers().get(index),
                    earlier < 0 ? null : before.accounts().carriers().get(earlier));
            lines.add(carrier.line(
                    id,
                    CarrierAccount::npv,
                    carrier.line("Revenue", CarrierAccount::revenue),
                    carrier.line("Route costs", account -> -account.routeCost())));
        }
        return lines;
    }

    /** One player's account now and, unless null, before. */
    private record Pair<A>(int carrier, A now, A before) {
        SummaryLine line(String label, ToDoubleFunction<A> amount, SummaryLine... parts) {
            double value = amount.applyAsDouble(now) + 0.0;
            return new SummaryLine(
                    label,
                    carrier,
                    value,
                    before == null ? Double.NaN : value - amount.applyAsDouble(before),
                    List.of(parts));
        }
    }
}
