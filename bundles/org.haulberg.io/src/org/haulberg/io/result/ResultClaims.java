package org.haulberg.io.result;

import java.util.List;
import java.util.OptionalDouble;
import org.haulberg.game.Equilibrium;

/**
 * What a result file says, none of it verified.
 *
 * @param equilibrium the prices, quantities and rates
 * @param status the status, such as {@code optimal}; empty if the file gives none
 * @param shipperNpv the shipper's NPV
 * @param upperBound the bound on the shipper's NPV, if the file gives one
 * @param gap the relative gap to the bound, if the file gives one
 * @param carrierNpvs the carriers' NPVs, in the game's order
 */
public record ResultClaims(
        Equilibrium equilibrium,
        String status,
        double shipperNpv,
        OptionalDouble upperBound,
        OptionalDouble gap,
        List<Double> carrierNpvs) {
    /** Copies the list. */
    public ResultClaims {
        carrierNpvs = List.copyOf(carrierNpvs);
    }
}
