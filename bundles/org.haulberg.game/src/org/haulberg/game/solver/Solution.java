package org.haulberg.game.solver;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.haulberg.game.Equilibrium;

/** What a solver claims: an equilibrium and, if it has them, a bound and shadow prices. It is immutable. */
public final class Solution {
    private final Equilibrium equilibrium;
    private final OptionalDouble upperBound;
    private final ShadowPrices shadowPrices;
    private final Object memo;

    private Solution(Equilibrium equilibrium, OptionalDouble upperBound, ShadowPrices shadowPrices, Object memo) {
        this.equilibrium = Objects.requireNonNull(equilibrium, "equilibrium");
        this.upperBound = upperBound;
        this.shadowPrices = shadowPrices;
        this.memo = memo;
    }

    /** An equilibrium, with no claim about how good it is for the shipper. */
    public static Solution of(Equilibrium equilibrium) {
        return new Solution(equilibrium, OptionalDouble.empty(), null, null);
    }

    /** This solution with a proof that no plan earns the shipper more than {@code bound}. */
    public Solution withUpperBound(double bound) {
        return new Solution(equilibrium, OptionalDouble.of(bound), shadowPrices, memo);
    }

    /** This solution with the value of stock and capacity. */
    public Solution withShadowPrices(ShadowPrices prices) {
        return new Solution(equilibrium, upperBound, prices, memo);
    }

    /** This solution with immutable data that the solver can use when it gets the solution back as a warm start. */
    public Solution withMemo(Object data) {
        return new Solution(equilibrium, upperBound, shadowPrices, data);
    }

    /** The shipper's plan and the carriers' answer. */
    public Equilibrium equilibrium() {
        return equilibrium;
    }

    /** The proved limit on the shipper's NPV. */
    public OptionalDouble upperBound() {
        return upperBound;
    }

    /** The value of stock and capacity. */
    public Optional<ShadowPrices> shadowPrices() {
        return Optional.ofNullable(shadowPrices);
    }

    /** The solver's own data, if it is of the given type. */
    public <T> Optional<T> memo(Class<T> type) {
        return type.isInstance(memo) ? Optional.of(type.cast(memo)) : Optional.empty();
    }
}
