package org.haulberg.solver.certified.internal.linear;

/** Arithmetic on plain arrays. */
public final class Vectors {
    private Vectors() {}

    /** The inner product. */
    public static double dot(double[] left, double[] right) {
        double sum = 0;
        for (int index = 0; index < left.length; index++) {
            sum += left[index] * right[index];
        }
        return sum;
    }

    /** Subtracts a multiple of the first entries of one vector from those of another. */
    public static void subtract(double[] from, double times, double[] vector, int count) {
        for (int index = 0; index < count; index++) {
            from[index] -= times * vector[index];
        }
    }

    /** A new multiple of a vector. */
    public static double[] scaled(double[] vector, double factor) {
        double[] result = new double[vector.length];
        for (int index = 0; index < vector.length; index++) {
            result[index] = factor * vector[index];
        }
        return result;
    }
}
