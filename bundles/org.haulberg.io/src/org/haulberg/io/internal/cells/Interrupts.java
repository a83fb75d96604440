package org.haulberg.io.internal.cells;

import java.io.InterruptedIOException;

/** Lets a long write be cancelled by interrupting its thread. */
public final class Interrupts {
    private static final int ROWS_BETWEEN_CHECKS = 4096;

    private Interrupts() {}

    public static void check(int row) throws InterruptedIOException {
        if (row % ROWS_BETWEEN_CHECKS == 0 && Thread.currentThread().isInterrupted()) {
            throw new InterruptedIOException("cancelled");
        }
    }
}
