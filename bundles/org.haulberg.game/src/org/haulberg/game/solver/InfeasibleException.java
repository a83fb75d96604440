package org.haulberg.game.solver;

/** The game has no feasible plan: a plant cannot reach its closing stock even if it ships nothing. */
public final class InfeasibleException extends SolverException {
    private static final long serialVersionUID = 1L;

    private final String plant;

    /** The given plant cannot reach its closing stock; the message names it. */
    public InfeasibleException(String plant, String message) {
        super(message);
        this.plant = plant;
    }

    /** The id of the plant. */
    public String plant() {
        return plant;
    }
}
