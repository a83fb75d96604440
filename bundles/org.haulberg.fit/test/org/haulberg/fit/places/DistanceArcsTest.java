package org.haulberg.fit.places;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.haulberg.fit.Imported;
import org.haulberg.fit.internal.ScenarioDraft;
import org.haulberg.io.ReadOptions;
import org.haulberg.model.InputException;
import org.haulberg.model.network.Arc;
import org.haulberg.model.scenario.Scenario;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The sites lie on the equator, where a degree is 1/360 of 2π times 6,371.0088 km, or on the pole. */
class DistanceArcsTest {
    private static final double DEGREE = 111.19508;
    private static final String PLACES =
            "Code,Site,Lat,Long\n1,P,0,179\n2,Q,0,170\n3,a,0,179 W\n4,B,90,0\n5,Elsewhere,,\n";

    private final Scenario scenario = ScenarioDraft.underTender("sites");
    private final ScenarioDraft draft = new ScenarioDraft(scenario);

    @TempDir
    private Path temp;

    @BeforeEach
    void addSites() {
        List.of("P", "Q").forEach(draft::plant);
        List.of("A", "B").forEach(draft::market);
    }

    private Imported connect(String places, OptionalInt nearest, boolean replace) throws IOException, InputException {
        Optional<Gazetteer> list = places.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        Gazetteer.read(Files.writeString(temp.resolve("places.csv"), places), ReadOptions.DETECT));
        return DistanceArcs.add(scenario, Path.of("sites"), new ConnectOptions(0.5, 1.2, nearest, replace, list));
    }

    private List<String> arcs() {
        return scenario.getNetwork().getArcs().stream().map(Arc::getId).toList();
    }

    private void assertRefused(String cause, String places) {
        String message = assertThrows(InputException.class, () -> connect(places, OptionalInt.empty(), false))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Test
    void costsFollowTheGreatCircleAcrossTheDateLine() throws Exception {
        connect(PLACES, OptionalInt.empty(), false);
        assertEquals(List.of("P-A", "Q-A", "P-B", "Q-B"), arcs());
        double[] degrees = {2, 11, 90, 90};
        for (int arc = 0; arc < degrees.length; arc++) {
            assertEquals(
                    degrees[arc] * DEGREE * 1.2 * 0.5,
                    scenario.getNetwork().getArcs().get(arc).getCost(),
                    1e-3);
        }
    }

    @Test
    void leavesJoinedPairsAloneUnlessAskedToReplace() throws Exception {
        draft.laneCost(draft.plant("P"), draft.market("B"), draft.carrier("c"), 1);
        connect(PLACES.replace("90,0", "0,178"), OptionalInt.of(1), false);
        assertEquals(List.of("P-A"), arcs());
        assertTrue(connect("", OptionalInt.of(1), false).warnings().toString().contains("Nothing was added"));
        connect("", OptionalInt.empty(), true);
        assertEquals(List.of("P-A", "Q-A", "Q-B"), arcs());
    }

    @Test
    void aPlantWithAMarketPassesNoGoodsOn() throws Exception {
        draft.market("Q");
        connect(PLACES, OptionalInt.empty(), false);
        assertFalse(draft.plant("Q").getNode().isThrough());
    }

    @Test
    void takesXAndYForDegreesWithAWarning() throws Exception {
        scenario.getNetwork().getNodes().forEach(node -> {
            node.setX(node.getId().equals("P") ? 100 : 101);
            node.setY(0);
        });
        assertTrue(
                connect("", OptionalInt.empty(), false).warnings().toString().contains("x was read as the longitude"));
        assertEquals(DEGREE * 0.6, scenario.getNetwork().getArcs().get(1).getCost(), 1e-3);
    }

    @Test
    void namesWhatIsWrongWithTheCoordinates() {
        assertRefused("row 2, column Lat: error: '179' is not a latitude", PLACES.replace("P,0,179", "P,179,0"));
        assertRefused("Rows 2 and 7 give 'P' different coordinates", PLACES + "6,P,1,1\n");
        assertRefused("no latitude and longitude for 'Q'", PLACES.replace(",Q,", ",R,"));
        assertRefused("no latitude and longitude for 'Q'", PLACES.replace("Q,0,170", "Q,0,0"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Site;Coordinates\nP;0, -90\nQ;0, -91\nA;0, -92\nB;0, -93\nZ;#N/A\n",
                "Site,geometry\nP,POINT (-90 0)\nQ,POINT (-91 0)\nA,POINT (-92 0)\nB,POINT (-93 0)\n",
                "Site,Lat (N),Lon (W)\nP,0,90\nQ,0,91\nA,0,92\nB,0,93\n"
            })
    void readsPositionsAsMapsAndGeocodersGiveThem(String places) throws Exception {
        assertEquals(List.of(), connect(places, OptionalInt.empty(), false).warnings());
        assertEquals(-90, draft.plant("P").getNode().getLongitude());
        assertEquals(
                2 * DEGREE * 0.6,
                scenario.getNetwork().getArcs().get(arcs().indexOf("P-A")).getCost(),
                1e-3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"42,83", "-83,42", "-42,-83"})
    void pointsOutASlipInOnePosition(String slip) throws Exception {
        String places = "Site,Lat,Lon\nP,42,-88\nQ,40,-86\nB,41,-85\nA," + slip + "\n";
        assertTrue(connect(places, OptionalInt.empty(), false)
                .warnings()
                .toString()
                .contains("coordinates of 'A':"));
    }
}
