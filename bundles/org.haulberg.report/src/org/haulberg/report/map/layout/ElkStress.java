package org.haulberg.report.map.layout;

import java.util.List;
import java.util.function.IntBinaryOperator;
import org.eclipse.elk.alg.force.options.StressOptions;
import org.eclipse.elk.alg.force.stress.StressLayoutProvider;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** ELK's stress layout of a connected graph. Its time and memory grow with the square of the number of nodes. */
final class ElkStress {
    /** ELK's length for an edge of length 1; its margins and tolerances assume pixels. */
    private static final double UNIT = 100;

    private static final double TOLERANCE = 1e-5;
    private static final int MOST_ROUNDS = 300;

    private ElkStress() {}

    /** Improves a first drawing, so that each edge comes close to its wanted length. */
    static Points improve(Graph graph, Points start, IntBinaryOperator length) {
        LayoutMetaDataService.getInstance();
        ElkNode root = ElkGraphUtil.createGraph();
        root.setProperty(StressOptions.INTERACTIVE, true);
        root.setProperty(StressOptions.EPSILON, TOLERANCE);
        root.setProperty(StressOptions.ITERATION_LIMIT, MOST_ROUNDS);
        List<ElkNode> nodes = root.getChildren();
        for (int node = 0; node < graph.size(); node++) {
            ElkGraphUtil.createNode(root).setLocation(start.x()[node] * UNIT, start.y()[node] * UNIT);
            for (int other : graph.neighbours(node)) {
                if (other < node) {
                    ElkGraphUtil.createSimpleEdge(nodes.get(node), nodes.get(other))
                            .setProperty(StressOptions.DESIRED_EDGE_LENGTH, UNIT * length.applyAsInt(node, other));
                }
            }
        }
        new StressLayoutProvider().layout(root, new NullElkProgressMonitor());
        return new Points(
                nodes.stream().mapToDouble(node -> node.getX() / UNIT).toArray(),
                nodes.stream().mapToDouble(node -> node.getY() / UNIT).toArray());
    }
}
