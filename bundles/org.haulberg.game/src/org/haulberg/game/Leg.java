package org.haulberg.game;

/**
 * One arc of a route.
 *
 * @param arc the arc's index
 * @param forward whether it is driven from its {@code from} node to its {@code to} node
 */
public record Leg(int arc, boolean forward) {}
