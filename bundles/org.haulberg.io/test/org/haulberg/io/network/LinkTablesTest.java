package org.haulberg.io.network;

import static org.junit.jupiter.api.Assertions.assertEquals;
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
import org.haulberg.model.network.Arc;
import org.haulberg.model.network.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables of links under any name. The expected arcs are as GMNS 0.96, osm2gmns and AequilibraE define their columns. */
class LinkTablesTest {
    private static final String GMNS = "link_id,from_node_id,to_node_id,directed,length";

    @TempDir
    private Path temp;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "lanes.csv|from,to,length/02134,60601,\"1,980\"/02134,30301,\"1,075\"|02134>60601 1980, 02134>30301 1075",
                "net.tntp|init_node,term_node,length/01,2,\"1,980.5\"|01>2 1980.5",
                "lanes.txt|Ship From;Ship To;Miles/New York;Ulm;1.980,5|New York>Ulm 1980.5",
                "road_link.csv|" + GMNS + "/L1,1,2,1,4.9/L2,2,3,0,4.5|1>2 4.9, 2=3 4.5",
                "a.tsv|init_node\tterm_node\tlength/02134\t2\t1,980.5|02134>2 1980.5",
                "cube.csv|A,B,distance/1,2,4|1>2 4",
                "osm.csv|u,v,oneway,length/1,2,True,5/2,3,False,6/3,4,-1,7|1>2 5, 2=3 6, 4>3 7",
                "x.csv|from,to,direction,length/1,2,Both,5/2,3,one-way,6/3,4,TF,7|1=2 5, 2>3 6, 4>3 7",
                "x.csv|from,to,length/1,2,4/1.0,2,5|1>2 4, 1.0>2 5",
                "named.csv|link_id,name,from_node_id,to_node_id,directed,length/1,Main Street,1,2,1,4.9|1>2 4.9",
                "link.csv|<NUMBER OF LINKS> 1/~ init_node term_node length/1 2 3 ;|1>2 3",
                "link.csv|from_node_id,to_node_id,dir_flag,length/1,2,1,4/3,2,0,5/3,4,-1,6|1>2 4, 3=2 5, 4>3 6",
                "link.csv|from_node_id,to_node_id,directed,dir_flag,length/1,2,1,0,4/3,2,,0,5/3,4,,-1,6/4,5,1,-1,7|1>2 4, 3=2 5, 3>4 6, 4>5 7",
                "x.csv|link_id,a_node,b_node,direction,distance/1,11,12,0,420.5/2,12,13,1,150/3,1,2,-1,9|11=12 420.5, 12>13 150, 2>1 9",
                "x.csv|from,to,direction,two_way,length/1,2,NB,yes,4/2,3,SB,,5|1=2 4, 2>3 5",
                "link.csv|name,from_node_id,to_node_id,length/\"B\" Street,1,2,4|1>2 4",
                "link.csv|name,from_node_id,to_node_id,length/ok,0,1,3/\"B Street,1,2,4/5\" Way,2,3,5/\"A,/B\",3,4,6/\"C,4,5,7|0>1 3, 1>2 4, 2>3 5, 3>4 6, 4>5 7"
            })
    void readsATableByItsContent(String name, String lines, String arcs) throws IOException, InputException {
        assertEquals(arcs, String.join(", ", TntpTest.arcs(Networks.read(write(name, lines), NetworkOptions.DEFAULT))));
    }

    @Test
    void refusesAQuotedNumberWithoutAHeader() throws IOException {
        Path file = write("a.csv", "1,2,900,\"1,980\"");
        assertTrue(assertThrows(InputException.class, () -> Networks.read(file, NetworkOptions.DEFAULT))
                .getMessage()
                .contains("a header such as"));
    }

    @Test
    void refusesRowsThatStrayQuotesWouldSwallow() throws IOException {
        Path file = write("a.csv", "name,from,to,length/\"Main,1,2,4/Side,2,3,5/End\",3,4,6");
        assertTrue(assertThrows(InputException.class, () -> Networks.read(file, NetworkOptions.DEFAULT))
                .getMessage()
                .contains("2 lines further down"));
    }

    @Test
    void takesAPairOfCostColumnsByTheirCommonName() throws IOException, InputException {
        Path file = write("a.csv", "a_node,b_node,direction,time_ab,time_ba/1,2,0,1,2/2,3,-1,,3");
        assertEquals(
                List.of("1>2 1", "2>1 2", "3>2 3"),
                TntpTest.arcs(Networks.read(file, options("time", OptionalDouble.empty()))));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"from to length/02134 2 5|read as node 2134", "from,to,length/1,2,5/Total,2,5|is a sum"})
    void warnsOfANodeThatMayNotBeMeant(String lines, String warning) throws IOException, InputException {
        String said = Networks.read(write("a.txt", lines), NetworkOptions.DEFAULT)
                .warnings()
                .toString();
        assertTrue(said.contains(warning), said);
    }

    @Test
    void readsTheFileThatWasNamedWithItsOwnNodes() throws IOException, InputException {
        write("link.csv", GMNS + "/1,1,2,1,4.9");
        write("node.csv", "node_id,x_coord,y_coord/1,0,0/2,1,0/3,2,0");
        write("road_node.csv", "node_id,x_coord,y_coord/1,7,0/2,8,0");
        ImportedNetwork links =
                Networks.read(write("links.csv", GMNS + "/1,1,2,1,1.1/2,2,3,1,1.2"), NetworkOptions.DEFAULT);
        assertEquals(List.of("1>2 1.1", "2>3 1.2"), TntpTest.arcs(links));
        assertTrue(links.read().contains("Links from links.csv, nodes from node.csv"));
        Arc road = Networks.read(write("road_link.csv", GMNS + "/L1,1,2,1,3"), NetworkOptions.DEFAULT)
                .scenario()
                .getNetwork()
                .getArcs()
                .get(0);
        assertEquals(List.of("L1", 7.0), List.of(road.getId(), road.getFrom().getX()));
        assertEquals(List.of("1>2 4.9"), TntpTest.arcs(Networks.read(temp, NetworkOptions.DEFAULT)));
    }

    @ParameterizedTest
    @CsvSource({"node_type,centroid,intersection", "is_centroid,1,0"})
    void closesCentroidsToThroughTraffic(String column, String centroid, String other)
            throws IOException, InputException {
        write("roads.csv", GMNS + "/1,1,11,1,1");
        write("node.csv", "node_id,zone_id," + column + "/1,1," + centroid + "/11,1," + other);
        assertEquals(List.of(false, true), nodes().stream().map(Node::isThrough).toList());
    }

    @Test
    void keepsIdsApartThatAreText() throws IOException, InputException {
        write("link.csv", GMNS + "/1,1,1.0,true,1");
        Path config = write("config.csv", "dataset_name,id_type/x,string");
        assertEquals(2, nodes().size());
        Files.delete(config);
        assertEquals(1, nodes().size());
        write("node.csv", "node_id,x_coord,y_coord/1,0,0/1.0,1,0/1.1,2,0");
        assertEquals(
                List.of("1", "1.0", "1.1"),
                nodes().stream().map(Node::getId).sorted().toList());
    }

    @ParameterizedTest
    @CsvSource({"auto,1 2 4", "truck,1 2 3 4", "sov,1 2 4", "walk,4"})
    void aGroupStandsForAllItsUses(String use, String links) throws IOException, InputException {
        write(
                "link.csv",
                GMNS
                        + ",allowed_uses/1,1,2,true,1,auto/2,2,3,true,1,\"car, truck, bus\"/3,3,1,true,1,truck/4,1,3,true,1,\"sov,hov,truck,bus,walk\"");
        write("use_group.csv", "use_group,uses/auto,\"car, truck, bus\"/car,\"sov, hov\"");
        assertEquals(
                List.of(links.split(" ")),
                Networks.read(temp, options("length", OptionalDouble.empty(), use))
                        .scenario()
                        .getNetwork()
                        .getArcs()
                        .stream()
                        .map(Arc::getId)
                        .toList());
    }

    @Test
    void takesModesAndACostForEachWayFromAequilibrae() throws IOException, InputException {
        Path file = write(
                "a.csv",
                "a_node,b_node,direction,modes,time_ab,time_ba/1,2,0,ct,3,4/2,3,-1,t,,5/3,4,0,t,6,6/4,5,1,cw,7,");
        assertEquals(
                List.of("1>2 3", "2>1 4", "3>2 5", "3=4 6"),
                TntpTest.arcs(Networks.read(file, options("time_ab", OptionalDouble.empty(), "t"))));
    }

    @Test
    void judgesTheUnitByTheLengthsThatAreThere() throws IOException, InputException {
        write("link.csv", GMNS + "/1,1,2,1,708/2,2,3,1,/3,3,1,1,");
        write("config.csv", "dataset_name,long_length/t,mile");
        assertTrue(Networks.read(temp, options("length", OptionalDouble.of(50)))
                .warnings()
                .toString()
                .contains("The unit is stated as mile"));
    }

    @ParameterizedTest
    @CsvSource({"EPSG:4326,50.5,true", "4326,4698346,false", "32619,50.5,false"})
    void takesCoordinatesForDegreesOnlyIfTheySaySoAndCanBe(String crs, double y, boolean degrees)
            throws IOException, InputException {
        write("link.csv", GMNS + "/1,1,1,1,1");
        write("node.csv", "node_id,x_coord,y_coord/1,7," + y);
        write("config.csv", "dataset_name,crs/t," + crs);
        Node node = nodes().get(0);
        assertEquals(y, node.getY());
        assertEquals(degrees, node.isSetLatitude() && node.getLatitude() == y && node.getLongitude() == 7);
    }

    private List<Node> nodes() throws InputException {
        return Networks.read(temp, NetworkOptions.DEFAULT)
                .scenario()
                .getNetwork()
                .getNodes();
    }

    private Path write(String name, String lines) throws IOException {
        return Files.writeString(temp.resolve(name), lines.replace('/', '\n') + "\n");
    }

    private static NetworkOptions options(String cost, OptionalDouble ifEmpty, String... uses) {
        return new NetworkOptions(
                Optional.empty(), cost, 1, ifEmpty, Optional.empty(), List.of(uses), true, ReadOptions.DETECT);
    }
}
