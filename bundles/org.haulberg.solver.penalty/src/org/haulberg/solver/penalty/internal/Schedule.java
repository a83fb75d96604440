package org.haulberg.solver.penalty.internal;

/**
 * How the penalty grows.
 *
 * @param eta the first penalty parameter (η₀)
 * @param sigma the factor by which it grows each round (σ)
 * @param epsilon the penalty at which to stop (ε), as a share of the money at stake in the game
 */
record Schedule(double eta, double sigma, double epsilon) {}
