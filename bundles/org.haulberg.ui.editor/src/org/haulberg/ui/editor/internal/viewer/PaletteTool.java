package org.haulberg.ui.editor.internal.viewer;

import java.util.Locale;
import org.eclipse.gef.Tool;
import org.eclipse.gef.requests.CreationFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;
import org.haulberg.ui.editor.internal.edits.NodeKind;
import org.haulberg.ui.widgets.Icons;

/** The palette's entries, each with the key that chooses it. */
public enum PaletteTool {
    SELECT("Select", 'v', "Select and move; drag over the background to select an area"),
    PAN("Pan", 'h', "Drag the picture; the middle button and the space bar do that too"),
    PLANT("Plant", 'p', "Click the background for a new plant, or a node to put a plant there"),
    MARKET("Market", 'm', "Click the background for a new market, or a node to put a market there"),
    JUNCTION("Junction", 'j', "Click the background for a node with neither plant nor market"),
    TWO_WAY_ARC("Two-way arc", 't', "Click one node and then another, or drag between them"),
    ONE_WAY_ARC("One-way arc", 'o', "Click the start and then the end, or drag between them"),
    LANE("Lane", 'l', "Click a plant and a market, or drag between them, to list a carrier's cost that needs no arc");

    private final String label;
    private final char key;
    private final String help;

    PaletteTool(String label, char key, String help) {
        this.label = label;
        this.key = key;
        this.help = help;
    }

    /** The entry's text. */
    public String label() {
        return label;
    }

    /** The key that chooses it on the diagram, in lower case. */
    public char key() {
        return key;
    }

    /** How to use it, and its key. */
    public String help() {
        return help + " (" + Character.toUpperCase(key) + ")";
    }

    /** The entry's icon. */
    public ImageDescriptor icon() {
        return switch (this) {
            case SELECT, PAN ->
                ResourceLocator.imageDescriptorFromBundle(
                                PaletteTool.class, "icons/" + name().toLowerCase(Locale.ROOT) + ".png")
                        .orElseThrow();
            case PLANT -> Icons.PLANT.descriptor();
            case MARKET -> Icons.MARKET.descriptor();
            case JUNCTION -> Icons.NODE.descriptor();
            case TWO_WAY_ARC -> Icons.TWO_WAY.descriptor();
            case ONE_WAY_ARC -> Icons.ARC.descriptor();
            case LANE -> Icons.FLOWS.descriptor();
        };
    }

    /** A new GEF tool for the entry. */
    public Tool create() {
        return switch (this) {
            case SELECT, PAN -> new SelectTool(this == PAN);
            case PLANT, MARKET, JUNCTION -> new NodeTool(asking(NodeKind.valueOf(name())));
            case TWO_WAY_ARC, ONE_WAY_ARC, LANE -> new ArcTool(asking(this));
        };
    }

    /** A factory that only names what is wanted; the edit makes it. */
    private static CreationFactory asking(Object type) {
        return new CreationFactory() {
            @Override
            public Object getNewObject() {
                return null;
            }

            @Override
            public Object getObjectType() {
                return type;
            }
        };
    }
}
