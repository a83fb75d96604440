package org.haulberg.report.map.layout;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Nodes without coordinates get places that can be read, and those with coordinates stay. */
class NetworkLayoutTest {
    private static Graph grid(int columns, int rows) {
        int size = columns * rows;
        int[] from = IntStream.range(0, 2 * size).map(edge -> edge / 2).toArray();
        int[] to = IntStream.range(0, 2 * size)
                .map(edge -> {
                    int node = edge / 2;
                    if (edge % 2 == 0) {
                        return (node + 1) % columns == 0 ? node : node + 1;
                    }
                    return node + columns < size ? node + columns : node;
                })
                .toArray();
        return Graph.of(size, from, to);
    }

    private static Points complete(Graph graph, Points given) {
        return NetworkLayout.complete(graph, given, () -> false);
    }

    private static double closest(Points points) {
        return IntStream.range(1, points.size())
                .mapToDouble(a -> IntStream.range(0, a)
                        .mapToDouble(b -> points.distance(a, b))
                        .min()
                        .orElseThrow())
                .min()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"6, 4", "40, 25"})
    void unfoldsAGrid(int columns, int rows) {
        Graph graph = grid(columns, rows);
        Points points = complete(graph, Points.unplaced(graph.size()));
        for (int node = 0; node < graph.size(); node++) {
            for (int neighbour : graph.neighbours(node)) {
                assertEquals(125, points.distance(node, neighbour), 75);
            }
        }
        assertTrue(
                points.distance(0, graph.size() - 1) > 100 * Math.hypot(columns - 1, rows - 1),
                "opposite corners are far apart");
    }

    @Test
    void givesTheSameDrawingEveryTime() {
        Graph graph = grid(20, 15);
        assertArrayEquals(
                complete(graph, Points.unplaced(300)).x(),
                complete(graph, Points.unplaced(300)).x());
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-5, 1, 1e6})
    void fillsAGapAtTheScaleOfItsNeighbours(double step) {
        Points given = Points.unplaced(25);
        IntStream.range(0, 25)
                .filter(node -> node != 12)
                .forEach(node -> given.set(node, 40 + step * (node % 5), -70 + step * (node / 5)));
        Points points = complete(grid(5, 5), given);
        assertEquals(40 + 2 * step, points.x()[12], step / 4);
        assertEquals(-70 + 2 * step, points.y()[12], step / 4);
        IntStream.range(0, 25).filter(given::placed).forEach(node -> assertEquals(given.x()[node], points.x()[node]));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 50, 600})
    void keepsTheLeavesOfAHubApart(int leaves) {
        Graph star = Graph.of(
                leaves + 1, new int[leaves], IntStream.rangeClosed(1, leaves).toArray());
        assertTrue(closest(complete(star, Points.unplaced(leaves + 1))) >= 39);
    }

    @Test
    void setsNodesWithoutArcsInRows() {
        Points points = complete(Graph.of(100, new int[0], new int[0]), Points.unplaced(100));
        assertEquals(100, closest(points), 1e-6);
        assertEquals(2, points.bounds().getWidth() / points.bounds().getHeight(), 0.5);
    }

    @Test
    void placesEveryNodeOfAnyGraphAndMovesNoneThatIsPlaced() {
        var random = new Random(7);
        for (int trial = 0; trial < 40; trial++) {
            int size = 2 + random.nextInt(40);
            int edges = random.nextInt(2 * size);
            Graph graph = Graph.of(
                    size,
                    random.ints(edges, 0, size).toArray(),
                    random.ints(edges, 0, size).toArray());
            Points given = Points.unplaced(size);
            random.ints(random.nextInt(size), 0, size)
                    .boxed()
                    .toList()
                    .forEach(node -> given.set(node, random.nextDouble(), random.nextDouble()));
            Points points = complete(graph, given);
            assertTrue(closest(points) > 0, "trial " + trial);
            IntStream.range(0, size)
                    .filter(given::placed)
                    .forEach(node -> assertEquals(given.y()[node], points.y()[node]));
        }
    }
}
