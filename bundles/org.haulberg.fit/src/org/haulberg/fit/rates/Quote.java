package org.haulberg.fit.rates;

import org.haulberg.io.internal.cells.Row;

/**
 * A rate as the card has it.
 *
 * @param carrier is empty if the card names none
 */
record Quote(String origin, String destination, String carrier, double rate, Row row) {}
