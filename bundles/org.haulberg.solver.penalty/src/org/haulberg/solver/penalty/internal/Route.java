package org.haulberg.solver.penalty.internal;

/** One way for a carrier to take a plant's goods to a given market in a given period, with its cost per unit. */
record Route(int plant, int carrier, double cost) {}
