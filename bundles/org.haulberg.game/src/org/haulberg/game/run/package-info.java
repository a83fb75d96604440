/** Finds the installed solvers, and runs them so that none can hang its caller or pass off an invalid result. */
package org.haulberg.game.run;
