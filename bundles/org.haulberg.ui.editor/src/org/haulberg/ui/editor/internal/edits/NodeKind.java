package org.haulberg.ui.editor.internal.edits;

import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.network.Node;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.report.map.scene.Site;

/** What the palette can put on the diagram. */
public enum NodeKind {
    JUNCTION("Junction"),
    PLANT("Plant"),
    MARKET("Market");

    private final String label;

    NodeKind(String label) {
        this.label = label;
    }

    /** The word for it in menus. */
    public String label() {
        return label;
    }

    /** Whether an existing node can become one. */
    public boolean fits(Site site) {
        return this == PLANT && site.plant() == null || this == MARKET && site.market() == null;
    }

    void equip(Scenario scenario, Node node) {
        if (this == PLANT) {
            ScenarioEdits.addPlant(scenario, node);
        } else if (this == MARKET) {
            ScenarioEdits.addMarket(scenario, node);
        }
    }
}
