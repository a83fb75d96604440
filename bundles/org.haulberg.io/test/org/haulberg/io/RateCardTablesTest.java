package org.haulberg.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.haulberg.model.InputException;
import org.haulberg.model.network.Node;
import org.haulberg.model.text.Ids;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Lane costs and sites as people keep them. The expected values are the cells of the tables. */
class RateCardTablesTest {
    @TempDir
    private Path temp;

    private static SmallTables withoutArcs() {
        return new SmallTables().without("arcs.csv").without("arc_costs.csv").without("routes.csv");
    }

    private String costs(SmallTables tables) throws IOException, InputException {
        LoadedScenario loaded = Scenarios.load(tables.writeTo(temp));
        loaded.requireValid();
        return loaded.scenario().getLaneCosts().stream()
                .map(row -> String.join(">", Ids.of(row.getPlant()), Ids.of(row.getMarket()), Ids.of(row.getCarrier()))
                        + (row.isSetPeriod() ? "@" + row.getPeriod() : "") + "=" + row.getCost())
                .sorted()
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @ValueSource(strings = {"lane_costs.csv", "arcs.csv", "Rate card.csv"})
    void readsAListWithUsualHeaders(String name) throws Exception {
        assertEquals(
                "007>3>c1=4.5 007>3>c2=9.0",
                costs(withoutArcs()
                        .with(name, "Rates 2027\n\nHaulier;Ship From;Destination;Rate\nc1;007;3;4,5\nc2;007;3;9\n")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "from,3,Köln\n007,4,-\n",
                ";3;Köln\n007;4;\n",
                "market,007\n3,4\n",
                "plant,market,cost\n007,3,4\n"
            })
    void aTableWithoutCarriersHoldsForAll(String table) throws Exception {
        assertEquals("007>3>c1=4.0 007>3>c2=4.0", costs(withoutArcs().with("lane_costs.csv", table)));
    }

    @Test
    void readsAMatrixWithCarriersAndACardWithMonths() throws Exception {
        assertEquals(
                "007>3>c1=4.0 007>Köln>c2=6.0",
                costs(withoutArcs().with("arcs.csv", "carrier,from,3,Köln\nc1,007,4,\nc2,007,,6\n")));
        assertEquals(
                "007>3>c1@0=4.0 007>3>c1@1=5.0",
                costs(withoutArcs().with("lane_costs.csv", "From,To,Carrier,Jan 2027,Feb 2027\n007,3,c1,4,5\n")));
    }

    @Test
    void leavesACardBesideANetworkUnread() throws Exception {
        assertEquals("", costs(new SmallTables().with("rates.csv", "From,To,Carrier,Rate\n007,3,c1,4\n")));
    }

    @Test
    void namesTheColumnsThatTellSeveralRatesApart() {
        SmallTables tables = withoutArcs()
                .with("lane_costs.csv", "From,To,Carrier,Band,Note,Rate\n007,3,c1,0-5 t,a,9\n007,3,c1,5-25 t,a,4\n");
        String message = assertThrows(InputException.class, () -> costs(tables)).getMessage();
        assertTrue(
                message.contains(
                        "row 3: error: Row 2 has a cost for this lane and carrier too, and differs in 'Band';"),
                message);
    }

    @Test
    void namesAMatrixsUnknownMarketAtItsCell() {
        SmallTables tables = withoutArcs().with("lane_costs.csv", "from,Bonn\n007,4\n");
        String message = assertThrows(InputException.class, () -> costs(tables)).getMessage();
        assertTrue(message.contains("row 2, column Bonn: error: There is no market 'Bonn'"), message);
    }

    @Test
    void readsCoordinatesUnderUsualHeadersAndInDegreesAndMinutes() throws Exception {
        SmallTables tables = new SmallTables()
                .with("nodes.csv", "Site;Lat;Lng\n007;41.880;-87,63\nKöln;50°30' N;6°45′ E\n3;33.5 S;70.5W\n");
        List<Node> nodes = Scenarios.read(tables.writeTo(temp)).getNetwork().getNodes();
        assertEquals(
                List.of(41.88, 50.5, -33.5),
                nodes.stream().map(Node::getLatitude).toList());
        assertEquals(
                List.of(-87.63, 6.75, -70.5),
                nodes.stream().map(Node::getLongitude).toList());
    }
}
