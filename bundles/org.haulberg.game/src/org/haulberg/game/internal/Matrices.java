package org.haulberg.game.internal;

/** The little dense algebra that the carriers' answer needs; its matrices have one row a carrier. */
final class Matrices {
    private Matrices() {}

    /** Gauss-Jordan elimination without pivoting, which suits M-matrices and their inverses. */
    static double[][] inverse(double[][] matrix) {
        int size = matrix.length;
        double[][] result = new double[size][];
        for (int row = 0; row < size; row++) {
            result[row] = matrix[row].clone();
        }
        for (int pivot = 0; pivot < size; pivot++) {
            double scale = 1 / result[pivot][pivot];
            result[pivot][pivot] = 1;
            for (int column = 0; column < size; column++) {
                result[pivot][column] *= scale;
            }
            for (int row = 0; row < size; row++) {
                if (row != pivot) {
                    double factor = result[row][pivot];
                    result[row][pivot] = 0;
                    for (int column = 0; column < size; column++) {
                        result[row][column] -= factor * result[pivot][column];
                    }
                }
            }
        }
        return result;
    }

    static double dot(double[] left, double[] right) {
        double sum = 0;
        for (int index = 0; index < left.length; index++) {
            sum += left[index] * right[index];
        }
        return sum;
    }
}
