/** Checks an equilibrium against the game's equations, with no logic in common with any solver. */
package org.haulberg.game.verify;
