package org.haulberg.study.run;

/**
 * How one player fares in one run.
 *
 * @param player a carrier's id, or {@link Player#SHIPPER}'s
 * @param npv    the net present value of its profit
 * @param volume what the shipper sells or the carrier hauls, as a mean over the periods
 * @param price  the shipper's price or the carrier's rate, as a mean weighted by volume; NaN without volume
 */
public record PlayerOutcome(String player, double npv, double volume, double price) {}
