package org.haulberg.figures.catalogue;

/** How a figure is totalled over several rows of a table. */
public enum Aggregation {
    /** The rows add up. */
    SUM,
    /** The rows of one period add up; over several periods, the total is the mean of those sums. */
    SUM_WITHIN_PERIOD,
    /** The mean of the rows, weighted by the column that {@link Figure#weight} names. */
    WEIGHTED_MEAN,
    /** There is no meaningful total. */
    NONE
}
