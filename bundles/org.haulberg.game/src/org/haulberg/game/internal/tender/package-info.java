/** All that checking and wording a result needs to know of the tender rule. */
package org.haulberg.game.internal.tender;
