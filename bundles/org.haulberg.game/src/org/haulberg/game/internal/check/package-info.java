/** What the verifier does under every rule. It has no logic in common with any solver. */
package org.haulberg.game.internal.check;
