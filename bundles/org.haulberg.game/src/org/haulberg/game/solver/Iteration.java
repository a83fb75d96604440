package org.haulberg.game.solver;

/**
 * Where a search stands after one of its steps. A figure that the solver does not have is {@link Double#NaN}.
 *
 * @param value the shipper's NPV under the current or best plan
 * @param bound the best upper bound on the shipper's NPV
 * @param penalty how far the current plan is from an equilibrium, in the solver's own measure
 */
public record Iteration(double value, double bound, double penalty) {}
