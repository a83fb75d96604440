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
import org.haulberg.model.network.Network;
import org.haulberg.model.network.Node;
import org.haulberg.model.text.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** TNTP files in the ways they are published. */
class TntpTest {
    private static final Path TOWN = Path.of("test-data/samples/networks/town_net.tntp");

    @TempDir
    private Path temp;

    @Test
    void makesOneArcOfEachLink() throws InputException {
        ImportedNetwork town = Networks.read(TOWN, NetworkOptions.DEFAULT);
        Network network = town.scenario().getNetwork();
        assertEquals(List.of("1>3 0", "3>4 3", "3>4 2.5", "4>2 1.2", "2>4 1.2", "4>5 7", "5>1 0.4"), arcs(town));
        assertEquals(
                List.of(false, false, true, true, true, true),
                network.getNodes().stream().map(Node::isThrough).toList());
        assertEquals("km", network.getCostUnit());
        assertEquals(
                List.of(
                        "6 nodes: 2 closed to through traffic, 1 without any link",
                        "7 arcs: 7 one-way, 1 parallel to another, 1 at cost 0",
                        "Cost: length (km) times 1, from 0 to 7"),
                town.read());
        assertEquals(List.of("Link columns: capacity (veh/h), free_flow_time (min)"), town.leftOut());
        assertEquals(List.of(), town.warnings());
    }

    @Test
    void takesTheChosenColumnTimesTheFactor() throws InputException {
        ImportedNetwork town = Networks.read(TOWN, options(Optional.empty(), "Free Flow Time", 0.1));
        assertEquals("3>4 0.6", arcs(town).get(2));
        assertEquals("min", town.scenario().getNetwork().getCostUnit());
        assertTrue(town.scenario().getNotes().contains("free_flow_time (min) times 0.1"));
        assertTrue(assertThrows(InputException.class, () -> Networks.read(TOWN, options(Optional.empty(), "toll", 1)))
                .getMessage()
                .contains("capacity (veh/h), length (km)"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 2 900 3.5 1\n2 1 900 4 1\n",
                "\uFEFF<NUMBER OF LINKS> 2\r\n<END OF METADATA>\r\n1\t2\t900\t3.5\t1;\r\n2\t1\t900\t4\t1;",
                "<number of nodes> -1\r~ Init node Term node Capacity Length Free Flow Time ;\r1 2 900 3.5 1 ;\r~ a remark\r2 1 900 4 1 ; ~ another\r",
                "<END OF METADATA>\n~ from,to,length,capacity\n1,2,3.5,900\n2, 1, 4, 900\n",
                "id\ttail\thead\tdistance\n7\t1.0\t2.0\t3.5e+000\t;\n8\t02\t01\t4\t;\n",
                "~ length and capacity are estimates from 1999\n1;2;900;3.5\n2;1;900;4\n",
                "<ORIGINAL HEADER>\n<END OF METADATA> ~\tinit_node\tterm_node\n~\tA\tB\tlength\n1\t2\t3.5\t9\n2\t1\t4\t9\n"
            })
    void readsHeadersSeparatorsAndLineEnds(String text) throws IOException, InputException {
        ImportedNetwork network =
                Networks.read(Files.writeString(temp.resolve("a.tntp"), text), NetworkOptions.DEFAULT);
        assertEquals(List.of("1>2 3.5", "2>1 4"), arcs(network));
        assertNull(network.scenario().getNetwork().getCostUnit());
        assertTrue(network.scenario().getNetwork().getNodes().stream().allMatch(Node::isThrough));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "1800\t3\t|1800\t3,5\t|line 11, column length: error: '3,5' is not a finite number",
                "1800\t3\t|1800\t-3\t|line 11, column length: error: The value -3 is negative",
                "1800\t3\t|1800\tinf\t|line 11, column length: error: 'inf' is not a finite number",
                "4\t5\t1800\t7\t8|4\t5|line 15: error: The link has only 2 values",
                "4\t5\t1800|4\tx\t1800|line 15, column term_node: error: 'x' is not a node's number",
                "NODES> 6|NODES> 999999999|more than 200,000 nodes",
                "NODE> 3|NODE> three|line 3: error: 'three' is not a whole number",
                "~ A made-up town.|Origin 1|a file of trips or of nodes"
            })
    void namesTheLineAndTheCause(String old, String replacement, String expected) throws IOException {
        Path file =
                Files.writeString(temp.resolve("a.tntp"), Files.readString(TOWN).replace(old, replacement));
        String message = assertThrows(InputException.class, () -> Networks.read(file, NetworkOptions.DEFAULT))
                .getMessage();
        assertTrue(message.contains(expected), message);
    }

    @Test
    void neverShiftsColumns() throws IOException {
        Path gap = Files.writeString(
                temp.resolve("gap.tntp"), Files.readString(TOWN).replace("1800\t3\t", "1800\t\t"));
        assertTrue(assertThrows(InputException.class, () -> Networks.read(gap, NetworkOptions.DEFAULT))
                .getMessage()
                .contains("line 11, column length: error: The cell is empty"));
        Path strange = Files.writeString(temp.resolve("strange.csv"), "LINK,P,Q,a0\n1,1,2,6\n");
        assertTrue(assertThrows(InputException.class, () -> Networks.read(strange, NetworkOptions.DEFAULT))
                .getMessage()
                .contains("which columns are the link's ends"));
    }

    @Test
    void warnsOfAFileThatIsCutShort() throws IOException, InputException {
        Path file =
                Files.writeString(temp.resolve("a.tntp"), Files.readString(TOWN).replace("LINKS> 7", "LINKS> 9"));
        assertEquals(
                "The file announces 9 links but has 7 links; it may be cut short.",
                Networks.read(file, NetworkOptions.DEFAULT).warnings().get(0).cause());
    }

    @ParameterizedTest
    @ValueSource(strings = {"town_node.tntp", "town_nodes.geojson"})
    void readsCoordinates(String name) throws InputException {
        ImportedNetwork town = Networks.read(TOWN, options(Optional.of(TOWN.resolveSibling(name)), "length", 1));
        Node node = town.scenario().getNetwork().getNodes().get(4);
        assertEquals(List.of(2.0, -3.0), List.of(node.getX(), node.getY()));
        assertTrue(town.read().get(0).contains("6 with coordinates"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "a.tntp|`5 2 -3\n77 0 0`",
                "a.txt|`NodeID   Lat   Lon\n5   -3   2`",
                "a.csv|`name,Y,X,Node\n,-3,2,5`",
                "a.json|{\"features\": [{\"geometry\": {\"coordinates\": [[0, 0], [1, 1], [2, -3, 9]], \"type\": \"LineString\"}, \"properties\": {\"init_node\": 4, \"term_node\": \"5\"}}]}"
            })
    void readsOtherFilesOfCoordinatesAndWarnsOfGaps(String name, String text) throws IOException, InputException {
        ImportedNetwork town =
                Networks.read(TOWN, options(Optional.of(Files.writeString(temp.resolve(name), text)), "length", 1));
        Node node = town.scenario().getNetwork().getNodes().get(4);
        assertEquals(List.of(2.0, -3.0), List.of(node.getX(), node.getY()));
        assertTrue(town.warnings().get(0).cause().startsWith("There are no coordinates for"));
    }

    @Test
    void offersTheNodeFileBesideIt() {
        assertEquals(Optional.of(TOWN.resolveSibling("town_node.tntp")), Networks.nodeFileBeside(TOWN));
    }

    static List<String> arcs(ImportedNetwork network) {
        return network.scenario().getNetwork().getArcs().stream()
                .map(arc -> arc.getFrom().getId() + (arc.isTwoWay() ? "=" : ">")
                        + arc.getTo().getId() + " " + Numbers.format(arc.getCost()))
                .toList();
    }

    private static NetworkOptions options(Optional<Path> nodes, String column, double factor) {
        return new NetworkOptions(
                nodes, column, factor, OptionalDouble.empty(), Optional.empty(), List.of(), true, ReadOptions.DETECT);
    }
}
