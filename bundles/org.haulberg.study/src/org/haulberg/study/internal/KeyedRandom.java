package org.haulberg.study.internal;

/**
 * A random number that is a pure function of a path of names: seed, run, parameter, element, period. No generator runs
 * on from one number to the next, so neither the order of rows nor that of runs matters. Each name is mixed in with
 * the finaliser of SplitMix64. Stored studies depend on these exact numbers.
 *
 * @param state the names so far, mixed
 */
public record KeyedRandom(long state) {
    /** The chance one name further down the path. */
    public KeyedRandom of(long name) {
        return new KeyedRandom(mix(mix(state) ^ name));
    }

    /** The chance one name further down the path. */
    public KeyedRandom of(String name) {
        long mixed = mix(state) ^ name.length();
        for (int index = 0; index < name.length(); index++) {
            mixed = mix(mixed) ^ name.charAt(index);
        }
        return new KeyedRandom(mix(mixed));
    }

    /** The number, uniform and strictly between 0 and 1. */
    public double share() {
        return ((mix(state) >>> 12) + 0.5) * 0x1p-52;
    }

    private static long mix(long value) {
        long bits = value + 0x9E3779B97F4A7C15L;
        bits = (bits ^ bits >>> 30) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ bits >>> 27) * 0x94D049BB133111EBL;
        return bits ^ bits >>> 31;
    }
}
