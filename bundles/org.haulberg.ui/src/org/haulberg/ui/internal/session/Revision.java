package org.haulberg.ui.internal.session;

/**
 * How far the editing of a scenario has come.
 *
 * @param edits counts every change
 * @param game counts the changes that a solver would notice
 */
public record Revision(long edits, long game) {
    Revision next(boolean changesTheGame) {
        return new Revision(edits + 1, changesTheGame ? game + 1 : game);
    }
}
