package org.haulberg.io.internal.scenario;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.haulberg.io.internal.cells.TextBudget;
import org.haulberg.model.InputException;
import org.haulberg.model.Limits;
import org.haulberg.model.carriers.Carrier;
import org.haulberg.model.carriers.CarriersFactory;
import org.haulberg.model.carriers.Rivalry;
import org.haulberg.model.carriers.Tariff;
import org.haulberg.model.horizon.HorizonFactory;
import org.haulberg.model.horizon.HorizonPackage;
import org.haulberg.model.network.Arc;
import org.haulberg.model.network.Network;
import org.haulberg.model.network.NetworkFactory;
import org.haulberg.model.network.NetworkPackage;
import org.haulberg.model.network.Node;
import org.haulberg.model.network.Route;
import org.haulberg.model.scenario.Market;
import org.haulberg.model.scenario.MarketPeriod;
import org.haulberg.model.scenario.Plant;
import org.haulberg.model.scenario.PlantPeriod;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.scenario.ScenarioFactory;
import org.haulberg.model.text.Labels;

/** Builds a scenario from the lines of its tables, which come in the order of {@link ScenarioTable}. */
final class ScenarioAssembler {
    private static final Set<String> SUMS = Set.of("total", "totals", "grand total", "sum");

    private record PlantAndPeriod(Plant plant, int period) {}

    private final Scenario scenario = ScenarioFactory.eINSTANCE.createScenario();
    private final IdIndex<Node> nodes = new IdIndex<>("node");
    private final IdIndex<Arc> arcs = new IdIndex<>("arc");
    private final IdIndex<Carrier> carriers = new IdIndex<>("carrier");
    private final IdIndex<Plant> plants = new IdIndex<>("plant");
    private final IdIndex<Market> markets = new IdIndex<>("market");
    private final Map<PlantAndPeriod, PlantPeriod> plantPeriods = new HashMap<>();
    private final Set<ScenarioTable> filled = EnumSet.noneOf(ScenarioTable.class);
    private final Places places;
    private final TextBudget text = new TextBudget();
    private long rows;

    ScenarioAssembler(Places places) {
        this.places = places;
        scenario.setHorizon(HorizonFactory.eINSTANCE.createHorizon());
        scenario.setNetwork(NetworkFactory.eINSTANCE.createNetwork());
    }

    Scenario scenario() {
        return scenario;
    }

    boolean hasRows(ScenarioTable table) {
        return filled.contains(table);
    }

    void markIncomplete(ScenarioTable table) {
        switch (table) {
            case NODES -> List.of(nodes, plants, markets).forEach(IdIndex::markIncomplete);
            case ARCS -> arcs.markIncomplete();
            case CARRIERS -> carriers.markIncomplete();
            case PLANTS -> plants.markIncomplete();
            case MARKETS -> markets.markIncomplete();
            default -> {
                // Nothing refers to the other tables.
            }
        }
    }

    void add(Line line) throws InputException {
        ScenarioTable table = line.scan().layout().table();
        boolean first = filled.add(table);
        Network network = scenario.getNetwork();
        switch (table) {
            case SCENARIO, HORIZON ->
                addSingle(line, table == ScenarioTable.HORIZON ? scenario.getHorizon() : scenario, first);
            case NODES -> addNode(line);
            case ARCS -> declare(NetworkFactory.eINSTANCE.createArc(), line, arcs, network.getArcs(), Limits.ARCS);
            case CARRIERS ->
                declare(
                        CarriersFactory.eINSTANCE.createCarrier(),
                        line,
                        carriers,
                        scenario.getCarriers(),
                        Limits.CARRIERS);
            case PLANTS ->
                declare(ScenarioFactory.eINSTANCE.createPlant(), line, plants, scenario.getPlants(), Limits.PLANTS);
            case MARKETS ->
                declare(ScenarioFactory.eINSTANCE.createMarket(), line, markets, scenario.getMarkets(), Limits.MARKETS);
            case RIVALRY -> addRivalry(line);
            case ARC_COSTS -> addTariff(line);
            case ROUTES -> addRoute(line);
            case PLANT_PERIODS -> addPlantPeriod(line);
            case MARKET_PERIODS -> addMarketPeriod(line);
        }
    }

    private void addSingle(Line line, EObject element, boolean first) throws InputException {
        if (!first) {
            line.scan()
                    .faults()
                    .error(
                            line.place(),
                            "the table " + line.scan().layout().table().tableName()
                                    + " has one row only; remove this one");
            return;
        }
        fill(element, line);
        places.add(element, line);
        if (element == scenario) {
            line.integer(line.field(FormatVersion.COLUMN));
            scenario.getNetwork().setCostUnit(line.text(line.field("cost_unit")));
        }
    }

    private <T extends EObject> void declare(T element, Line line, IdIndex<T> index, List<T> list, Limits limit)
            throws InputException {
        fill(element, line);
        if (index.declare(element, line, places)) {
            if (limit.exceededBy(index.size())) {
                line.place().require(limit, index.size());
            }
            list.add(element);
            places.add(element, line);
        }
    }

    private <T extends EObject> void addRow(T element, Line line, List<T> list, int size) throws InputException {
        rows += size;
        if (Limits.ROWS.exceededBy(rows)) {
            line.place().require(Limits.ROWS, rows);
        }
        list.add(element);
        places.add(element, line);
    }

    private void addNode(Line line) throws InputException {
        declare(
                NetworkFactory.eINSTANCE.createNode(),
                line,
                nodes,
                scenario.getNetwork().getNodes(),
                Limits.NODES);
        if (SUMS.contains(line.cell(0).text().toLowerCase(Locale.ROOT))) {
            line.scan()
                    .faults()
                    .warning(line.place(0), "this row was read as a node; remove it if it is a row of sums");
        }
    }

    private void addRivalry(Line line) throws InputException {
        Carrier carrier = carriers.find(line.text(0), line, 0);
        Rivalry rivalry = CarriersFactory.eINSTANCE.createRivalry();
        if (fill(rivalry, line) && carrier != null) {
            addRow(rivalry, line, carrier.getRivalries(), 1);
        }
    }

    private void addTariff(Line line) throws InputException {
        Tariff tariff = CarriersFactory.eINSTANCE.createTariff();
        boolean whole = fill(tariff, line);
        int owner = line.field("carrier");
        Carrier carrier = carriers.find(line.text(owner), line, owner);
        tariff.setClosed(line.cell(line.field("cost")).text().equalsIgnoreCase(ScenarioTable.CLOSED));
        Double cost = line.number(line.field(tariff.isClosed() ? "cost_if_open" : "cost"));
        tariff.setCost(cost == null ? 0 : cost);
        if (whole && carrier != null) {
            addRow(tariff, line, carrier.getTariffs(), 1);
        }
    }

    private void addRoute(Line line) throws InputException {
        Optional<List<Node>> stops = RouteCell.read(line, nodes);
        if (stops.isPresent()) {
            Route route = NetworkFactory.eINSTANCE.createRoute();
            route.getStops().addAll(stops.get());
            addRow(route, line, scenario.getNetwork().getRoutes(), stops.get().size());
        }
    }

    /** Rows for one plant and period add up, as long as they fill different columns. */
    private void addPlantPeriod(Line line) throws InputException {
        Plant plant = plants.find(line.text(0), line, 0);
        PlantPeriod values = ScenarioFactory.eINSTANCE.createPlantPeriod();
        if (!fill(values, line) || plant == null) {
            return;
        }
        PlantPeriod earlier = plantPeriods.putIfAbsent(new PlantAndPeriod(plant, values.getPeriod()), values);
        if (earlier == null) {
            addRow(values, line, plant.getPeriods(), 1);
            return;
        }
        for (Field field : ScenarioTable.PLANT_PERIODS.periodValues()) {
            if (values.eIsSet(field.feature()) && earlier.eIsSet(field.feature())) {
                line.error(
                        line.field(field.name()),
                        "the " + field.name() + " of " + Labels.of(earlier) + " is given twice; remove one");
            } else if (values.eIsSet(field.feature())) {
                earlier.eSet(field.feature(), values.eGet(field.feature()));
                places.add(earlier, line);
            }
        }
    }

    private void addMarketPeriod(Line line) throws InputException {
        Market market = markets.find(line.text(0), line, 0);
        MarketPeriod values = ScenarioFactory.eINSTANCE.createMarketPeriod();
        if (fill(values, line)
                && market != null
                && !line.cell(line.field("potential_demand")).isEmpty()) {
            addRow(values, line, market.getPeriods(), 1);
        }
    }

    /** Sets the features that have a column of their own, and tells whether all could be read. */
    private boolean fill(EObject element, Line line) throws InputException {
        boolean whole = true;
        for (int i = 0; i < line.fields().size(); i++) {
            Field field = line.fields().get(i);
            if (field.role() == Field.Role.VALUE) {
                Object value = value(line, i, field);
                if (value != null) {
                    element.eSet(field.feature(), value);
                    if (value instanceof String kept) {
                        text.spend(kept, line::place);
                    }
                } else {
                    whole &= line.cell(i).isEmpty() && field.need() != Field.Need.REQUIRED;
                }
            }
        }
        return whole;
    }

    private Object value(Line line, int i, Field field) throws InputException {
        if (field.feature() instanceof EReference reference) {
            EClass type = reference.getEReferenceType();
            IdIndex<?> index = type == NetworkPackage.Literals.NODE
                    ? nodes
                    : type == NetworkPackage.Literals.ARC ? arcs : carriers;
            return index.find(line.text(i), line, i);
        }
        return switch (field.kind()) {
            case NUMBER -> line.number(i);
            case INTEGER -> line.integer(i);
            case FLAG -> line.flag(i);
            case TEXT ->
                field.feature() == HorizonPackage.Literals.HORIZON__CONVENTION ? line.convention(i) : line.text(i);
        };
    }
}
