package org.haulberg.solver.penalty.internal;

/**
 * A strictly feasible point, held as the slack of every inequality, with estimates of the multipliers. Each variable
 * has a sign constraint, so the slacks say everything, and a slack near zero keeps all its digits.
 *
 * @param barrier the weight of the logarithmic barrier at which the point was reached
 */
record Iterate(double[] slack, double[] multiplier, double barrier) {}
