package org.haulberg.game.internal.check;

/** Something that must hold in an equilibrium. */
public interface Condition {
    /** The largest violation that passes, relative to the size of a condition's terms. */
    double TOLERANCE = 1e-6;

    /** Its name in results and messages. */
    String label();

    /** What it means that the condition fails. */
    String breach();

    /** A small number that no other condition of the same rule has. */
    int slot();
}
