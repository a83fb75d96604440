package org.haulberg.fit.rates;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.haulberg.figures.Numbers;
import org.haulberg.fit.Imported;
import org.haulberg.fit.Section;
import org.haulberg.fit.internal.NameIndex;
import org.haulberg.fit.internal.RoleTable;
import org.haulberg.fit.internal.ScenarioDraft;
import org.haulberg.fit.internal.StatedUnits;
import org.haulberg.io.internal.cells.Names;
import org.haulberg.model.InputException;
import org.haulberg.model.Limits;
import org.haulberg.model.carriers.Carrier;
import org.haulberg.model.editing.ScenarioOrder;
import org.haulberg.model.network.Node;
import org.haulberg.model.scenario.LaneCost;
import org.haulberg.model.scenario.Market;
import org.haulberg.model.scenario.Plant;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.text.Ids;

/** Puts the quotes of a card into a scenario, in place of the lane costs that those carriers had on those lanes. */
final class CardImport {
    private final Path file;
    private final RoleTable table;
    private final RateOptions options;
    private final boolean started;
    private final Scenario scenario;
    private final ScenarioDraft draft;
    private final NameIndex places;
    private final NameIndex carriers;
    private final List<String> lines = new ArrayList<>();

    private record Bid(Plant plant, Market market, Carrier carrier) {}

    CardImport(Path file, RoleTable table, RateOptions options, Optional<Scenario> base) {
        this.file = file;
        this.table = table;
        this.options = options;
        started = base.isEmpty();
        scenario = base.orElseGet(() -> ScenarioDraft.underTender(Names.stem(file)));
        draft = new ScenarioDraft(scenario);
        places = new NameIndex(
                scenario.getNetwork().getNodes().stream().map(Node::getId).toList());
        carriers = new NameIndex(
                scenario.getCarriers().stream().map(Carrier::getId).toList());
    }

    Imported add(CardReader card) throws InputException {
        List<Quote> quotes = card.read();
        adoptUnits(card.units());
        Placeholders placeholders = new Placeholders(scenario);
        Map<Bid, List<Quote>> bids =
                group(card.mayBeTransposed() && rowsAreMarkets(quotes) ? transposed(quotes) : quotes);
        List<List<Quote>> several =
                bids.values().stream().filter(SeveralRates::differ).toList();
        if (!several.isEmpty() && options.several().isEmpty()) {
            throw SeveralRates.refusal(table, several, card.otherColumns());
        }
        Set<LaneCost> added = replaceCosts(bids);
        if (!several.isEmpty()) {
            lines.add("Took the " + options.several().get().name().toLowerCase(Locale.ROOT) + " of several rates for "
                    + Numbers.fixed(several.size(), 0) + " of them.");
        }
        if (options.asCosts()) {
            lines.add("They are the carriers' costs, above which the carriers set their rates.");
        } else {
            List<String> changes = QuotedPrices.apply(scenario, added);
            changes.stream().filter(any -> !started).forEach(this::warn);
            lines.add(
                    "They are prices: these carriers charge exactly them (max_markup 0), and the cheapest takes a lane (cost_spread 0).");
        }
        Stream.of(places, carriers)
                .flatMap(names -> names.joinedSpellings().stream())
                .forEach(this::warn);
        List<Section> account =
                new ArrayList<>(List.of(new Section("Columns", card.mapping()), new Section("Rates", lines)));
        if (started) {
            account.add(placeholders.fillStarted());
            scenario.setNotes("Rates from " + file.getFileName() + ". "
                    + String.join(" ", account.get(2).lines()));
        } else {
            placeholders.fillAdded().forEach(this::warn);
        }
        ScenarioOrder.sort(scenario);
        return new Imported(scenario, account, table.faults().problems());
    }

    private Map<Bid, List<Quote>> group(List<Quote> quotes) throws InputException {
        List<String> unnamed = carriersOfUnnamed(quotes);
        Map<Bid, List<Quote>> bids = new LinkedHashMap<>();
        for (Quote quote : quotes) {
            Plant plant = draft.plant(places.id(quote.origin()));
            Market market = draft.market(places.id(quote.destination()));
            for (String carrier : quote.carrier().isEmpty() ? unnamed : List.of(quote.carrier())) {
                bids.computeIfAbsent(
                                new Bid(plant, market, draft.carrier(carriers.id(carrier))), key -> new ArrayList<>())
                        .add(quote);
            }
            table.whole().require(Limits.ROWS, bids.size());
            table.whole().require(Limits.PLANTS, scenario.getPlants().size());
            table.whole().require(Limits.MARKETS, scenario.getMarkets().size());
            table.whole().require(Limits.TENDER_CARRIERS, scenario.getCarriers().size());
        }
        return bids;
    }

    private List<String> carriersOfUnnamed(List<Quote> quotes) throws InputException {
        if (!quotes.get(0).carrier().isEmpty()) {
            if (options.carrier().isPresent()) {
                throw table.whole()
                        .refuse("the card names its carriers, so it needs no other; keep the rows of one with --where");
            }
            return List.of();
        } else if (options.carrier().isPresent()) {
            return List.of(options.carrier().get());
        }
        boolean none = scenario.getCarriers().isEmpty();
        warn("the card names no carrier, so its rates went to "
                + (none ? "one called " + Names.quote(Names.stem(file)) : "every carrier of the scenario")
                + "; name the carrier with --carrier");
        return none ? List.of(Names.stem(file)) : List.copyOf(carriers.names());
    }

    /** A row without a period keeps its service factor, and rows with one go: they would win over the quote. */
    private Set<LaneCost> replaceCosts(Map<Bid, List<Quote>> bids) {
        Map<Bid, LaneCost> standing = new LinkedHashMap<>();
        List<LaneCost> kept = new ArrayList<>();
        for (LaneCost row : scenario.getLaneCosts()) {
            Bid bid = new Bid(row.getPlant(), row.getMarket(), row.getCarrier());
            if (!bids.containsKey(bid)) {
                kept.add(row);
            } else if (!row.isSetPeriod()) {
                standing.put(bid, row);
            }
        }
        int replaced = scenario.getLaneCosts().size() - kept.size();
        scenario.getLaneCosts().clear();
        scenario.getLaneCosts().addAll(kept);
        Set<LaneCost> added = new HashSet<>();
        bids.forEach((bid, quotes) -> {
            double rate = SeveralRates.choose(quotes, options.several().orElse(RateOptions.Several.LOWEST));
            LaneCost row = draft.laneCost(bid.plant(), bid.market(), bid.carrier(), rate);
            Optional.ofNullable(standing.get(bid))
                    .filter(LaneCost::isSetServiceFactor)
                    .ifPresent(old -> row.setServiceFactor(old.getServiceFactor()));
            added.add(row);
        });
        lines.add("Read " + Numbers.count(bids.size(), "rate") + " of "
                + Numbers.count(
                        bids.keySet().stream().map(Bid::carrier).distinct().count(), "carrier") + " on "
                + Numbers.count(
                        bids.keySet().stream()
                                .map(bid -> List.of(bid.plant(), bid.market()))
                                .distinct()
                                .count(),
                        "lane")
                + (replaced > 0 ? ", in place of " + Numbers.count(replaced, "lane cost") : "") + ".");
        return added;
    }

    private boolean rowsAreMarkets(List<Quote> quotes) {
        Set<String> plants = new HashSet<>();
        Set<String> markets = new HashSet<>();
        scenario.getPlants().forEach(plant -> plants.add(Ids.of(plant)));
        scenario.getMarkets().forEach(market -> markets.add(Ids.of(market)));
        boolean reversed = quotes.stream()
                        .noneMatch(quote -> plants.contains(quote.origin()) && markets.contains(quote.destination()))
                && quotes.stream()
                        .anyMatch(quote -> markets.contains(quote.origin()) && plants.contains(quote.destination()));
        lines.add(
                reversed
                        ? "The rows are the markets and the columns the plants, as their names show."
                        : "The rows were read as the plants. If they are the markets, head their column 'market'.");
        return reversed;
    }

    private static List<Quote> transposed(List<Quote> quotes) {
        return quotes.stream()
                .map(quote ->
                        new Quote(quote.destination(), quote.origin(), quote.carrier(), quote.rate(), quote.row()))
                .toList();
    }

    private void adoptUnits(StatedUnits units) throws InputException {
        String money = Optional.ofNullable(scenario.getMoneyUnit()).orElse("");
        String quantity = Optional.ofNullable(scenario.getQuantityUnit()).orElse("");
        if (StatedUnits.areOtherCurrencies(units.money(), money)) {
            throw table.whole()
                    .refuse("the rates are in " + Names.shorten(units.money()) + ", but the scenario's money is in "
                            + Names.shorten(money)
                            + "; nothing is converted, so convert the rates or change the money unit");
        } else if (!quantity.isEmpty()
                && !units.quantity().isEmpty()
                && !StatedUnits.symbol(quantity).equalsIgnoreCase(StatedUnits.symbol(units.quantity()))) {
            warn("the rates are per " + Names.quote(units.quantity()) + ", but the scenario's quantities are in "
                    + Names.quote(quantity) + "; nothing was converted");
        }
        if (started) {
            scenario.setMoneyUnit(units.money().isEmpty() ? null : units.money());
            scenario.setQuantityUnit(units.quantity().isEmpty() ? null : units.quantity());
        }
    }

    private void warn(String clause) {
        table.faults().warning(table.whole(), clause);
    }
}
