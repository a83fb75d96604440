package org.haulberg.io.result;

import java.util.Optional;
import org.haulberg.game.solver.ShadowPrices;

/**
 * What a result file says, with the values on which its proof rests. None of it is verified.
 *
 * @param claims the plan, the NPVs and the bound
 * @param shadowPrices the values of stock and fleets; empty unless the file gives every plant's values of stock
 */
public record ClaimedSolution(ResultClaims claims, Optional<ShadowPrices> shadowPrices) {}
