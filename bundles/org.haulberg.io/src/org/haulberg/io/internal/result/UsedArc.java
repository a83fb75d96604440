package org.haulberg.io.internal.result;

import java.util.ArrayList;
import java.util.List;
import org.haulberg.game.Game;
import org.haulberg.game.result.ArcFlows;
import org.haulberg.game.result.Result;

/** An arc that a carrier drives in one direction in at least one period. */
public record UsedArc(int arc, boolean forward, int carrier) {
    public static List<UsedArc> of(Result result) {
        List<UsedArc> used = new ArrayList<>();
        ArcFlows flows = result.arcFlows();
        for (int arc = 0; arc < result.game().arcs().count(); arc++) {
            for (boolean forward : new boolean[] {true, false}) {
                for (int carrier = 0; carrier < result.game().carriers().count(); carrier++) {
                    if (flows.used(arc, forward, carrier)) {
                        used.add(new UsedArc(arc, forward, carrier));
                    }
                }
            }
        }
        return used;
    }

    public String from(Game game) {
        return game.nodes().id(forward ? game.arcs().from(arc) : game.arcs().to(arc));
    }

    public String to(Game game) {
        return game.nodes().id(forward ? game.arcs().to(arc) : game.arcs().from(arc));
    }
}
