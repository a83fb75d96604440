package org.haulberg.game.internal;

import org.haulberg.game.Game;
import org.haulberg.game.internal.check.RuleChecks;
import org.haulberg.game.internal.paper.PaperChecks;
import org.haulberg.game.internal.tender.TenderChecks;

/** The one place at which a game's rule leads to its conditions, checks and wording. */
public final class Rules {
    private Rules() {}

    /** The checks of a game's rule. */
    public static RuleChecks of(Game game) {
        return switch (game.rule()) {
            case PAPER -> new PaperChecks();
            case TENDER -> new TenderChecks();
        };
    }
}
