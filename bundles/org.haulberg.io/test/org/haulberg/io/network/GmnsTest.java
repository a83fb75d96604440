package org.haulberg.io.network;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.haulberg.io.ReadOptions;
import org.haulberg.model.InputException;
import org.haulberg.model.Problem;
import org.haulberg.model.network.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** GMNS folders in the ways they are published. */
class GmnsTest {
    private static final Path HARBOUR = Path.of("test-data/samples/networks/gmns");

    @TempDir
    private Path temp;

    @Test
    void readsNodesLinksAndConfig() throws InputException {
        ImportedNetwork harbour = Networks.read(HARBOUR, NetworkOptions.DEFAULT);
        Network network = harbour.scenario().getNetwork();
        assertEquals(List.of("1>2 1.5", "2>1 1.5", "2=3 0.75", "3>4 0"), TntpTest.arcs(harbour));
        assertEquals(
                List.of("Harbour", "kilometer", "12", "Mill, north"),
                List.of(
                        harbour.scenario().getName(),
                        network.getCostUnit(),
                        network.getArcs().get(2).getId(),
                        network.getNodes().get(2).getName()));
        assertEquals("4 nodes: 3 with coordinates", harbour.read().get(0));
        assertTrue(harbour.read().contains("1 link with no value for directed, read as one-way"));
        assertEquals(
                List.of(
                        "Node columns: zone_id",
                        "Link columns: geometry, free_speed, allowed_uses, toll",
                        "Files: use_group.csv"),
                harbour.leftOut());
    }

    @Test
    void listsTheCostColumnsWithTheirUnits() throws InputException {
        assertEquals(
                List.of("length (kilometer)", "free_speed (kph)", "toll (euro)"),
                Networks.costColumns(HARBOUR.resolve("link.csv"), ReadOptions.DETECT).stream()
                        .map(CostColumn::label)
                        .toList());
    }

    @Test
    void filtersByUseThroughGroups() throws InputException {
        ImportedNetwork trucks = Networks.read(HARBOUR, options(List.of("Truck"), true));
        assertEquals(List.of("1>2 1.5", "2>1 1.5", "2=3 0.75"), TntpTest.arcs(trucks));
        assertTrue(trucks.leftOut().contains("1 link not open to Truck"));
        assertEquals(
                List.of("2>1 1.5", "2=3 0.75", "3=4 0"),
                TntpTest.arcs(Networks.read(HARBOUR, options(List.of("bike"), false))));
        assertTrue(Networks.read(HARBOUR, options(List.of("lorry"), true))
                .warnings()
                .get(0)
                .cause()
                .endsWith("all, auto, bike, walk."));
    }

    @Test
    void readsLinksAloneWithShapefileNamesAndRepeatedIds() throws IOException, InputException {
        Files.writeString(
                temp.resolve("Links.csv"), "\uFEFFlink_id;from_node_;to_node_id;length\r\n7;1.0;b;1,5\r\n7;b;1;2\r\n");
        ImportedNetwork network = Networks.read(temp, NetworkOptions.DEFAULT);
        assertEquals(List.of("1>b 1.5", "b>1 2"), TntpTest.arcs(network));
        assertEquals("7 (2)", network.scenario().getNetwork().getArcs().get(1).getId());
        assertNull(network.scenario().getNetwork().getCostUnit());
        assertEquals(2, network.warnings().size());
    }

    @Test
    void reportsAllBadCells() throws IOException {
        Files.writeString(
                temp.resolve("link.csv"),
                "link_id,from_node_id,to_node_id,directed,length\n1,1,2,maybe,1\n2,,2,1,1\n3,1,2,1,\n");
        assertEquals(
                List.of("row 2, column directed", "row 3, column from_node_id", "row 4, column length"),
                assertThrows(InputException.class, () -> Networks.read(temp, NetworkOptions.DEFAULT))
                        .problems()
                        .stream()
                        .filter(Problem::isError)
                        .map(Problem::place)
                        .toList());
    }

    @Test
    void fillsEmptyCostsOnRequestAndDoubtsAnUnlikelyUnit() throws IOException, InputException {
        Files.writeString(temp.resolve("link.csv"), "from_node_id,to_node_id,length\n1,2,900\n2,1,\n2,3,1200\n");
        Files.writeString(temp.resolve("config.csv"), "dataset_name,long_length\nFeet,mile\n");
        ImportedNetwork network = Networks.read(
                temp,
                new NetworkOptions(
                        Optional.empty(),
                        "length",
                        2,
                        OptionalDouble.of(5),
                        Optional.empty(),
                        List.of(),
                        true,
                        ReadOptions.DETECT));
        assertEquals(List.of("1>2 1800", "2>1 10", "2>3 2400"), TntpTest.arcs(network));
        assertTrue(network.read().contains("1 link with no length, taken as 5"));
        assertEquals("mile", network.scenario().getNetwork().getCostUnit());
        assertTrue(network.warnings().get(1).cause().startsWith("The unit is stated as mile, but"));
    }

    private static NetworkOptions options(List<String> uses, boolean directedIfEmpty) {
        return new NetworkOptions(
                Optional.empty(),
                "length",
                1,
                OptionalDouble.empty(),
                Optional.empty(),
                uses,
                directedIfEmpty,
                ReadOptions.DETECT);
    }
}
