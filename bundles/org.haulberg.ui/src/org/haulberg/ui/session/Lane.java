package org.haulberg.ui.session;

/**
 * A plant and a market between which goods may be carried.
 *
 * @param plant the id of the plant's node
 * @param market the id of the market's node
 */
public record Lane(String plant, String market) {}
