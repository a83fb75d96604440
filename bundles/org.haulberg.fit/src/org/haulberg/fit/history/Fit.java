package org.haulberg.fit.history;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.haulberg.figures.Numbers;
import org.haulberg.figures.Units;
import org.haulberg.fit.Imported;
import org.haulberg.fit.Section;
import org.haulberg.io.internal.cells.Place;
import org.haulberg.model.InputException;
import org.haulberg.model.Limits;
import org.haulberg.model.Problem;
import org.haulberg.model.carriers.CarriersFactory;
import org.haulberg.model.carriers.CarriersPackage;
import org.haulberg.model.columns.Assumed;
import org.haulberg.model.editing.ScenarioOrder;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.scenario.ScenarioPackage;

/** One fit of a history: pools its lanes, chooses the spread, builds the scenario, and gives the account of it. */
final class Fit {
    private final History history;
    private final FitOptions options;
    private final Place source;
    private final Timeline timeline;
    private final PooledLanes pool;
    private final double maxMarkup;
    private final List<Section> account = new ArrayList<>();
    private final List<Problem> warnings;

    Fit(History history, FitOptions options) throws InputException {
        this.history = history;
        this.options = options;
        source = history.source().place();
        timeline = new Timeline(history.rows(), options.period(), source);
        pool = history.pool();
        maxMarkup = options.maxMarkup()
                .orElse(CarriersFactory.eINSTANCE.createCarrier().getMaxMarkup());
        warnings = new ArrayList<>(history.warnings());
    }

    Imported result() throws InputException {
        PeriodFlows flows = new PeriodFlows(history.rows(), timeline);
        requireWithinLimits(flows);
        SpreadChoice spread = new SpreadChoice(history, timeline, options, maxMarkup);
        FittedCosts costs = new FittedCosts(pool, spread.spread(), maxMarkup);
        FittedScenario fitted = new FittedScenario(history, timeline);
        Scenario scenario = fitted.scenario();
        scenario.setCostSpread(spread.spread());
        fitted.addCosts(costs, maxMarkup);
        fitted.addQuantities(flows);

        PeriodAccount periods = new PeriodAccount(history.rows(), timeline);
        CarrierAccount carriers = new CarrierAccount(history, pool, costs);
        account.addAll(history.account());
        account.add(periods.section());
        account.add(new Section("Spread", spread.lines()));
        account.add(carriers.section(maxMarkup));
        periods.strayDates().ifPresent(warning -> warnings.add(source.warning(warning)));
        spread.warnings().forEach(warning -> warnings.add(source.warning(warning)));
        addPrices(fitted, flows);
        if (options.places().isPresent()) {
            account.add(options.places().get().locate(scenario, warnings));
        }
        List<String> assumptions = markAssumptions(scenario, spread);
        account.add(new Section("Assumed", assumptions));
        PredictionAccount prediction = new PredictionAccount(history, timeline);
        account.add(prediction.section());
        prediction.warning().ifPresent(warning -> warnings.add(source.warning(warning)));
        account.add(LaneAccount.of(history, pool, costs));
        scenario.setNotes(
                "Fitted to " + history.source().file().getFileName() + ". " + new RowAccount(history).summary() + " "
                        + spread.lines().get(0) + " Assumed: " + String.join(" ", assumptions));
        ScenarioOrder.sort(scenario);
        return new Imported(scenario, account, warnings, headline(spread, costs));
    }

    private List<Imported.Figure> headline(SpreadChoice spread, FittedCosts costs) {
        return List.of(
                new Imported.Figure(
                        "Spend",
                        Units.after(
                                Numbers.amount(pool.spend()), history.units().money())),
                new Imported.Figure("Rows used", Numbers.percent(new RowAccount(history).usedShare())),
                new Imported.Figure(spread.isAssumed() ? "Spread, assumed" : "Spread", Numbers.amount(spread.spread())),
                new Imported.Figure("Carriers' margin", Numbers.percent(costs.margin())));
    }

    private void addPrices(FittedScenario fitted, PeriodFlows flows) throws InputException {
        MarketPrices prices = new MarketPrices(fitted, flows);
        if (options.elasticity().isPresent()) {
            if (!prices.hasPrices()) {
                throw source.refuse("elastic demand needs prices, but no row has a revenue; name its column with"
                        + " --column revenue=HEADER");
            }
            prices.makeElastic(options.elasticity().getAsDouble(), pool);
        }
        if (history.rows().shipments().hasRevenue()) {
            account.add(new Section("Prices", prices.lines()));
        }
    }

    private List<String> markAssumptions(Scenario scenario, SpreadChoice spread) {
        List<String> lines = new ArrayList<>();
        if (spread.isAssumed()) {
            Assumed.mark(scenario, ScenarioPackage.Literals.SCENARIO__COST_SPREAD);
            lines.add("The spread is " + Numbers.amount(spread.spread()) + " (cost_spread).");
        }
        if (options.maxMarkup().isEmpty()) {
            scenario.getCarriers()
                    .forEach(carrier -> Assumed.mark(carrier, CarriersPackage.Literals.CARRIER__MAX_MARKUP));
            lines.add("The ceiling: no carrier charges more than " + Numbers.percent(maxMarkup)
                    + " above its cost (max_markup).");
        }
        lines.add("Each plant's capacity is its highest output in one "
                + timeline.unit().word() + " (capacity).");
        lines.add(
                options.elasticity().isPresent()
                        ? "Each plant's production cost is the one at which its prices were on average the most profitable,"
                                + " and holding stock is free (production_cost, holding_cost)."
                        : "Production costs and holding costs are 0, so the shipper's NPV is "
                                + (history.rows().shipments().hasRevenue()
                                        ? "its revenue less its freight"
                                        : "minus its freight")
                                + " (production_cost, holding_cost).");
        lines.add(
                "Each carrier has an owner of its own and no fleet limit, and serves only the lanes that it has served.");
        return lines;
    }

    private void requireWithinLimits(PeriodFlows flows) throws InputException {
        Bids bids = history.rows().bids();
        source.require(Limits.TENDER_CARRIERS, history.rows().carriers().size());
        source.require(
                Limits.PLANTS,
                IntStream.range(0, bids.laneCount())
                        .map(bids::origin)
                        .distinct()
                        .count());
        source.require(
                Limits.MARKETS,
                IntStream.range(0, bids.laneCount())
                        .map(bids::destination)
                        .distinct()
                        .count());
        PairIndex demands = new PairIndex();
        IntStream.range(0, flows.count())
                .forEach(flow -> demands.of(bids.destination(flows.lane(flow)), flows.period(flow)));
        if (Limits.ROWS.exceededBy((long) bids.count() + flows.count() + demands.size())
                || Limits.TENDER_VALUES.exceededBy((long) bids.count() * timeline.count())) {
            throw source.refuse(Numbers.count(bids.laneCount(), "lane") + " over "
                    + Numbers.count(timeline.count(), timeline.unit().word())
                    + " are more than a scenario can hold; choose a longer period with --period");
        }
    }
}
