/** All that checking and wording a result needs to know of the paper's rule. */
package org.haulberg.game.internal.paper;
