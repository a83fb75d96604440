package org.haulberg.solver.testkit;

import java.util.Random;

/** Random numbers that are the same on every Java version, and unrelated for neighbouring seeds. */
final class Draws {
    private final Random random;

    Draws(long seed) {
        long mixed = (seed + 1) * 0x9E3779B97F4A7C15L;
        random = new Random(mixed ^ mixed >>> 29);
    }

    double uniform(double from, double to) {
        return from + (to - from) * random.nextDouble();
    }

    /** A whole number from {@code from} to {@code to}, both included. */
    int whole(int from, int to) {
        return from + random.nextInt(to - from + 1);
    }

    boolean chance(double probability) {
        return random.nextDouble() < probability;
    }
}
