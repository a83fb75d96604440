package org.haulberg.sirius.internal.services;

import java.util.List;
import java.util.StringJoiner;
import org.haulberg.model.carriers.Tariff;
import org.haulberg.model.network.Arc;
import org.haulberg.model.network.Node;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.text.Ids;
import org.haulberg.model.text.Labels;
import org.haulberg.model.text.Numbers;

/** What the network diagram shows. */
public final class NetworkServices {
    private static final int MOST_TARIFF_LINES = 4;
    private static final int LONGEST_UNWRAPPED = 20;

    /** The nodes to draw. */
    public List<Node> nodes(Scenario scenario) {
        return scenario.getNetwork().getNodes();
    }

    /** The arcs to draw. */
    public List<Arc> arcs(Scenario scenario) {
        return scenario.getNetwork().getArcs();
    }

    /** Whether a plant stands at the node. */
    public boolean hasPlant(Node node) {
        return Referrers.plant(node).isPresent();
    }

    /** Whether a market lies at the node. */
    public boolean hasMarket(Node node) {
        return Referrers.market(node).isPresent();
    }

    /** Whether the node has both. */
    public boolean hasPlantAndMarket(Node node) {
        return hasPlant(node) && hasMarket(node);
    }

    /** Whether routes may only start or end at the node. */
    public boolean isClosedToThroughTraffic(Node node) {
        return !node.isThrough();
    }

    /** Whether some carrier has its own cost on the arc, or is barred from it. */
    public boolean hasTariffs(Arc arc) {
        return !Referrers.tariffs(arc).isEmpty();
    }

    /** The id, which direct editing changes, and the name if there is one. */
    public String nodeLabel(Node node) {
        String shown = Labels.display(node);
        return Labels.brief(shown.equals(Ids.of(node)) ? shown : Ids.of(node) + " " + shown);
    }

    /** The width of a new shape that holds the node's label and icon, in Sirius's units of ten pixels. */
    public int shapeWidth(Node node) {
        int text = Math.min(nodeLabel(node).length(), LONGEST_UNWRAPPED);
        return hasPlant(node) || hasMarket(node) ? Math.max(7, text + 3) : Math.max(4, text + 1);
    }

    /** The arc's cost. */
    public String costLabel(Arc arc) {
        return Numbers.format(arc.getCost());
    }

    /** The arc's cost, and below it the first tariffs, one a line. */
    public String tariffLabel(Arc arc) {
        List<Tariff> tariffs = Referrers.tariffs(arc);
        var lines = new StringJoiner("\n").add(costLabel(arc));
        tariffs.stream().limit(MOST_TARIFF_LINES).map(NetworkServices::line).forEach(lines::add);
        if (tariffs.size() > MOST_TARIFF_LINES) {
            lines.add("and " + (tariffs.size() - MOST_TARIFF_LINES) + " more");
        }
        return lines.toString();
    }

    private static String line(Tariff tariff) {
        return Labels.brief(Ids.of(tariff.eContainer()))
                + (tariff.isSetPeriod() ? " in period " + tariff.getPeriod() : "")
                + ": "
                + (tariff.isClosed() ? "closed" : Numbers.format(tariff.getCost()));
    }
}
