package org.haulberg.solver.certified.internal.bound;

/**
 * A cell in which the bound mixes several positions, which no real plan can do.
 *
 * @param cell the cell
 * @param low the lowest position in the mixture
 * @param mean the weighted mean of its positions
 * @param high the highest position
 * @param excess the present value that the mixture has over its mean
 */
public record Tie(int cell, double low, double mean, double high, double excess) {}
