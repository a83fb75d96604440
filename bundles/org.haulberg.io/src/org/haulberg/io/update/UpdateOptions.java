package org.haulberg.io.update;

/**
 * How a table's rows meet those of a scenario.
 *
 * @param replace whether the rows that the source lacks are deleted; if not, they stay
 * @param createMissing whether a node that the scenario lacks is created, and under the tender rule a rate card's carrier
 */
public record UpdateOptions(boolean replace, boolean createMissing) {}
