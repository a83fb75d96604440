package org.haulberg.game.solver;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.haulberg.game.Game;

/**
 * The game has no feasible plan: a plant cannot reach its closing stock even if it ships nothing, or markets cannot get
 * their fixed quantities.
 */
public final class InfeasibleException extends SolverException {
    private static final long serialVersionUID = 1L;
    private static final int MOST_LINES = 20;

    private final String plant;
    private final Shortfall[] shortfalls;

    /** The given plant cannot reach its closing stock; the message names it. */
    public InfeasibleException(String plant, String message) {
        super(message);
        this.plant = plant;
        shortfalls = new Shortfall[0];
    }

    /** Fixed quantities cannot be met. The message names the first of the shortfalls, and counts the rest. */
    public InfeasibleException(Game game, List<Shortfall> shortfalls) {
        super(message(game, shortfalls));
        plant = "";
        this.shortfalls = shortfalls.toArray(new Shortfall[0]);
    }

    /** The id of the plant that cannot reach its closing stock; empty if there are {@link #shortfalls} instead. */
    public String plant() {
        return plant;
    }

    /** What the markets lack. Where they compete for goods or fleets, this is one way to share out the lack. */
    public List<Shortfall> shortfalls() {
        return List.of(shortfalls);
    }

    private static String message(Game game, List<Shortfall> shortfalls) {
        StringBuilder text = new StringBuilder("There is no feasible plan: the fixed quantities cannot all be met.");
        Set<String> remedies = new LinkedHashSet<>();
        for (int index = 0; index < shortfalls.size(); index++) {
            remedies.add(shortfalls.get(index).cause().remedy());
            if (index < MOST_LINES) {
                text.append('\n').append(shortfalls.get(index).sentence(game));
            }
        }
        if (shortfalls.size() > MOST_LINES) {
            text.append("\nThe first " + MOST_LINES + " of " + shortfalls.size() + " shortfalls are shown.");
        }
        remedies.add("lower the demand, or make it fixed-price so that the shipper may sell less");
        return text + "\nTo mend it: " + String.join("; or ", remedies) + ".";
    }
}
