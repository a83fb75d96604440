package org.haulberg.solver.certified.internal.bound;

/** Arithmetic on plain arrays. */
final class Vectors {
    private Vectors() {}

    static double dot(double[] left, double[] right) {
        double sum = 0;
        for (int index = 0; index < left.length; index++) {
            sum += left[index] * right[index];
        }
        return sum;
    }

    static double[] scaled(double[] vector, double factor) {
        double[] result = new double[vector.length];
        for (int index = 0; index < vector.length; index++) {
            result[index] = factor * vector[index];
        }
        return result;
    }
}
