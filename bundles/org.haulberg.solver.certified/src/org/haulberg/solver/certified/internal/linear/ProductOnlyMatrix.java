package org.haulberg.solver.certified.internal.linear;

import cern.colt.matrix.DoubleMatrix1D;
import cern.colt.matrix.DoubleMatrix2D;
import cern.colt.matrix.impl.DenseDoubleMatrix1D;
import java.util.function.UnaryOperator;

/**
 * Shows a multiple of a structured matrix to JOptimizer, which only multiplies it with a vector. Access to
 * single entries throws, so that a scan of the dense matrix cannot slip in unnoticed.
 */
public final class ProductOnlyMatrix extends DoubleMatrix2D {
    private static final long serialVersionUID = 1L;

    private final transient UnaryOperator<double[]> matrix;
    private final double factor;

    /** The matrix is given by its product with a vector. */
    public ProductOnlyMatrix(int size, UnaryOperator<double[]> matrix, double factor) {
        // Colt's setUp() refuses more than 46,340 rows.
        rows = size;
        columns = size;
        this.matrix = matrix;
        this.factor = factor;
    }

    @Override
    public DoubleMatrix1D zMult(DoubleMatrix1D vector, DoubleMatrix1D into) {
        double[] product = matrix.apply(vector.toArray());
        for (int index = 0; index < product.length; index++) {
            product[index] *= factor;
        }
        return into == null ? new DenseDoubleMatrix1D(product) : into.assign(product);
    }

    @Override
    public DoubleMatrix1D like1D(int size) {
        return new DenseDoubleMatrix1D(size);
    }

    @Override
    protected DoubleMatrix1D like1D(int size, int zero, int stride) {
        throw new UnsupportedOperationException();
    }

    @Override
    public double getQuick(int row, int column) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void setQuick(int row, int column, double value) {
        throw new UnsupportedOperationException();
    }

    @Override
    public DoubleMatrix2D like(int rowCount, int columnCount) {
        throw new UnsupportedOperationException();
    }

    @Override
    protected DoubleMatrix2D viewSelectionLike(int[] rowOffsets, int[] columnOffsets) {
        throw new UnsupportedOperationException();
    }
}
