package org.haulberg.cli.solve;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.haulberg.cli.support.Columns;
import org.haulberg.figures.Numbers;
import org.haulberg.figures.Units;
import org.haulberg.game.Equilibrium;
import org.haulberg.game.Game;
import org.haulberg.game.result.Accounts.CarrierAccount;
import org.haulberg.game.result.Accounts.ShipperAccount;
import org.haulberg.game.result.Residual;
import org.haulberg.game.result.Result;
import org.haulberg.game.result.Status;

/** A result on one screen: what is known about it, who earns what, and totals by plant and market. */
record Summary(Result result, Units units, PrintWriter out) {
    void print() {
        out.println();
        claims();
        out.println();
        shipper();
        out.println();
        carriers();
        out.println();
        plants();
        out.println();
        markets();
        out.println();
        out.println("Money is in present value; quantities are totals over the horizon.");
        out.println("For each period, lane and route, use --out DIR, --json FILE or --report FILE.html.");
    }

    private void claims() {
        double worst = 0;
        for (Residual residual : result.residuals()) {
            worst = Math.max(worst, residual.size());
        }
        String proof = "not proved optimal: this solver gives no bound";
        if (result.gap().isPresent()) {
            String gap = Numbers.ratio(result.gap().getAsDouble());
            proof = result.status() == Status.OPTIMAL
                    ? "proved to a relative gap of " + gap
                    : "not proved optimal: the gap is " + gap + ", above "
                            + Numbers.ratio(result.run().targetGap());
        }
        out.println("Status       " + result.status().key() + " (" + proof + ")");
        out.println("Equilibrium  verified (largest residual " + Numbers.ratio(worst) + ")");
        out.println("Shipper NPV  " + money(result.accounts().shipper().npv()));
        if (result.upperBound().isPresent()) {
            out.println("Upper bound  " + money(result.upperBound().getAsDouble()));
        }
        out.println("Solver       " + result.run().id() + ", "
                + Numbers.seconds(result.run().seconds()));
    }

    private String money(double amount) {
        return (Numbers.amount(amount) + " " + Columns.printable(units.money())).strip();
    }

    private void shipper() {
        ShipperAccount account = result.accounts().shipper();
        new Columns()
                .text("Shipper", List.of("Revenue", "Freight", "Production", "Holding", "NPV"))
                .numbers(
                        units.money(),
                        account.revenue(),
                        -account.freight(),
                        -account.productionCost(),
                        -account.holdingCost(),
                        account.npv())
                .print(out);
    }

    private void carriers() {
        List<CarrierAccount> accounts = result.accounts().carriers();
        double total = 0;
        for (CarrierAccount account : accounts) {
            total += account.hauled();
        }
        List<double[]> rows = new ArrayList<>();
        for (CarrierAccount account : accounts) {
            double share = 100 * account.hauled() / total;
            rows.add(new double[] {account.hauled(), share, account.revenue(), account.routeCost(), account.npv()});
        }
        Leaders leaders = new Leaders(result.game().carriers(), rows);
        int decimals = Numbers.decimalsFor(Numbers.largest(leaders.column(2)));
        new Columns()
                .text("Carrier", leaders.names())
                .numbers(Units.label("Hauled", units.quantity()), leaders.column(0))
                .numbers("Share (%)", 1, leaders.column(1))
                .numbers(Units.label("Revenue", units.money()), decimals, leaders.column(2))
                .numbers("Route cost", decimals, leaders.column(3))
                .numbers("NPV", decimals, leaders.column(4))
                .print(out);
        leaders.tellRest("carriers", out);
    }

    private void plants() {
        Game game = result.game();
        Equilibrium plan = result.equilibrium();
        int last = game.periods().count() - 1;
        List<double[]> rows = new ArrayList<>();
        for (int plant = 0; plant < game.plants().count(); plant++) {
            double made = 0;
            double capacity = 0;
            double peak = 0;
            for (int period = 0; period <= last; period++) {
                made += game.periods().span(period) * plan.production(plant, period);
                capacity += game.periods().span(period) * game.plants().capacity(plant, period);
                peak = Math.max(peak, plan.stock(plant, period));
            }
            double shipped = game.plants().initialStock(plant) + made - plan.stock(plant, last);
            rows.add(new double[] {shipped, made, 100 * made / capacity, peak, plan.stock(plant, last)});
        }
        Leaders leaders = new Leaders(game.plants(), rows);
        int decimals =
                Numbers.decimalsFor(Math.max(Numbers.largest(leaders.column(0)), Numbers.largest(leaders.column(3))));
        new Columns()
                .text("Plant", leaders.names())
                .numbers(Units.label("Shipped", units.quantity()), decimals, leaders.column(0))
                .numbers("Made", decimals, leaders.column(1))
                .numbers("Capacity used (%)", 1, leaders.column(2))
                .numbers("Peak stock", decimals, leaders.column(3))
                .numbers("Last stock", decimals, leaders.column(4))
                .print(out);
        leaders.tellRest("plants", out);
    }

    /** Prices are those of the periods in which something is sold, and the mean is weighted by what is sold. */
    private void markets() {
        Game game = result.game();
        Equilibrium plan = result.equilibrium();
        List<double[]> rows = new ArrayList<>();
        for (int market = 0; market < game.markets().count(); market++) {
            double sold = 0;
            double takings = 0;
            double lowest = Double.POSITIVE_INFINITY;
            double highest = Double.NEGATIVE_INFINITY;
            for (int period = 0; period < game.periods().count(); period++) {
                double amount = game.periods().span(period) * plan.demand(market, period);
                if (amount > 0) {
                    sold += amount;
                    takings += amount * plan.price(market, period);
                    lowest = Math.min(lowest, plan.price(market, period));
                    highest = Math.max(highest, plan.price(market, period));
                }
            }
            rows.add(new double[] {sold, takings / sold, lowest, highest});
        }
        Leaders leaders = new Leaders(game.markets(), rows);
        double top = Numbers.largest(leaders.column(3));
        int decimals = top == 0 ? 0 : Math.max(2, Numbers.decimalsFor(top));
        new Columns()
                .text("Market", leaders.names())
                .numbers(Units.label("Sold", units.quantity()), leaders.column(0))
                .numbers(Units.label("Mean price", units.price()), decimals, leaders.column(1))
                .numbers("Lowest", decimals, leaders.column(2))
                .numbers("Highest", decimals, leaders.column(3))
                .print(out);
        leaders.tellRest("markets", out);
    }
}
