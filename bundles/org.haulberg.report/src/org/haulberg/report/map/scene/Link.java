package org.haulberg.report.map.scene;

import org.haulberg.model.network.Arc;

/**
 * An arc as it is drawn, or a lane that needs no arc.
 *
 * @param arc the arc; null for a lane
 * @param from the number of the site at which it starts
 * @param to the number of the site at which it ends
 * @param bend how many steps it bows to its right, to keep clear of the other arcs between the same sites
 */
public record Link(Arc arc, String id, int from, int to, boolean twoWay, double cost, double bend) {
    /** The lane from one site to another. */
    public static Link lane(int from, int to) {
        return new Link(null, "", from, to, false, 0, 0);
    }

    /** Whether this is a lane, and no arc. */
    public boolean isLane() {
        return arc == null;
    }
}
