package org.haulberg.solver.penalty.internal;

import cern.colt.matrix.DoubleMatrix1D;
import cern.colt.matrix.impl.DenseDoubleMatrix1D;
import cern.colt.matrix.impl.SparseDoubleMatrix2D;
import java.util.function.UnaryOperator;

/** A square matrix known only by its product with a vector, which is all that JOptimizer's Newton loop asks for. */
final class ProductMatrix extends SparseDoubleMatrix2D {
    private static final long serialVersionUID = 1L;

    private final transient UnaryOperator<double[]> product;

    ProductMatrix(int size, UnaryOperator<double[]> product) {
        super(0, 0);
        rows = size;
        columns = size;
        this.product = product;
    }

    @Override
    public DoubleMatrix1D zMult(DoubleMatrix1D vector, DoubleMatrix1D target) {
        double[] result = product.apply(vector.toArray());
        return target == null ? new DenseDoubleMatrix1D(result) : target.assign(result);
    }

    @Override
    public double getQuick(int row, int column) {
        throw new UnsupportedOperationException("The entries of this matrix are not stored");
    }
}
