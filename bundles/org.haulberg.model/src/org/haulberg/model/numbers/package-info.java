/** Reads numbers, money and flags as people write them, for tables, typed and pasted text, studies and the command line. */
package org.haulberg.model.numbers;
