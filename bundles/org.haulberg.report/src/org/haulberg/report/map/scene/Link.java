package org.haulberg.report.map.scene;

import org.haulberg.model.network.Arc;

/**
 * An arc as it is drawn.
 *
 * @param from the number of the site at which it starts
 * @param to the number of the site at which it ends
 * @param bend how many steps it bows to its right, to keep clear of the other arcs between the same sites
 */
public record Link(Arc arc, String id, int from, int to, boolean twoWay, double cost, double bend) {}
