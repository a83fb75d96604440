package org.haulberg.model.text;

/**
 * The shortest decimal of an everyday number, by the free-format method of Steele and White in 64-bit integers: digits
 * are produced until the rest is nearer to the number than half the way to its neighbours.
 */
final class ShortDigits {
    private static final int FRACTION_BITS = 52;
    /** Below this, ten times the rest would overflow. */
    private static final double LEAST = 0x1p-6;

    private static final double BEYOND = 1e15;

    private ShortDigits() {}

    static boolean covers(double value) {
        return Math.abs(value) >= LEAST && Math.abs(value) < BEYOND;
    }

    /** Spells a number that is covered and is not whole. */
    static String of(double value) {
        int shift = FRACTION_BITS - Math.getExponent(value) + 1;
        long one = 1L << shift;
        long scaled = (long) Math.scalb(Math.abs(value), shift);
        var text =
                new StringBuilder(value < 0 ? "-" : "").append(scaled >> shift).append('.');
        long rest = scaled & (one - 1);
        for (long margin = 10; ; margin *= 10) {
            int digit = (int) (10 * rest >> shift);
            rest = 10 * rest & (one - 1);
            if (rest < margin || one - rest < margin) {
                boolean up = 2 * rest > one || 2 * rest == one && digit % 2 == 1;
                return text.append(up ? digit + 1 : digit).toString();
            }
            text.append(digit);
        }
    }
}
