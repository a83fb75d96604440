package org.haulberg.study.internal;

/** Gives one number of a parameter its new value. */
@FunctionalInterface
public interface ValueUpdate {
    /** Stands for the period when a number holds in all of them alike. */
    int ALL_PERIODS = -1;

    /** The new value for the element, which is named by its id or ids, in the period. NaN stands for unset. */
    double apply(String element, int period, double old);
}
