package org.haulberg.benchmarks;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * What every peer is handed: minimise the sum of {@code cost * x + curvature * x * x / 2} over the columns, within the
 * limits of the columns and rows. Without curvature it is a linear program.
 */
record QuadraticProgram(List<Row> rows, List<Column> columns) {
    /** A constraint: an equation, or with {@code atMost} an upper limit. */
    record Row(double limit, boolean atMost) {}

    /** A variable, with its factors in some rows. */
    record Column(double low, double high, double cost, double curvature, int[] rows, double[] factors) {
        double objective(double amount) {
            return amount * (cost + curvature * amount / 2);
        }
    }

    boolean isLinear() {
        return columns.stream().allMatch(column -> column.curvature() == 0);
    }

    double objective(double[] amounts) {
        double sum = 0;
        for (int index = 0; index < amounts.length; index++) {
            sum += columns.get(index).objective(amounts[index]);
        }
        return sum;
    }

    /** The Euclidean length of all breaches of limits, as a share of that of the amounts. */
    double infeasibility(double[] amounts) {
        double[] sums = new double[rows.size()];
        double breach = 0;
        double size = 1;
        for (int index = 0; index < amounts.length; index++) {
            Column column = columns.get(index);
            double amount = amounts[index];
            breach += Math.pow(Math.max(0, Math.max(column.low() - amount, amount - column.high())), 2);
            size += amount * amount;
            for (int entry = 0; entry < column.rows().length; entry++) {
                sums[column.rows()[entry]] += column.factors()[entry] * amount;
            }
        }
        for (int row = 0; row < sums.length; row++) {
            double excess = sums[row] - rows.get(row).limit();
            breach += rows.get(row).atMost() && excess < 0 ? 0 : excess * excess;
        }
        return Math.sqrt(breach / size);
    }

    /**
     * Writes big-endian doubles: the numbers of rows and columns; each row's limit and 1 if it is an upper one; each
     * column's low, high, cost, curvature and number of entries; and each entry's row and factor.
     */
    void write(Path file) throws IOException {
        try (var out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            put(out, rows.size(), columns.size());
            for (Row row : rows) {
                put(out, row.limit(), row.atMost() ? 1 : 0);
            }
            for (Column column : columns) {
                put(out, column.low(), column.high(), column.cost(), column.curvature(), column.rows().length);
            }
            for (Column column : columns) {
                for (int entry = 0; entry < column.rows().length; entry++) {
                    put(out, column.rows()[entry], column.factors()[entry]);
                }
            }
        }
    }

    static QuadraticProgram read(Path file) throws IOException {
        try (var in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            int rowCount = (int) in.readDouble();
            int columnCount = (int) in.readDouble();
            var program = new QuadraticProgram(new ArrayList<>(), new ArrayList<>());
            for (int row = 0; row < rowCount; row++) {
                program.rows.add(new Row(in.readDouble(), in.readDouble() == 1));
            }
            for (int column = 0; column < columnCount; column++) {
                double low = in.readDouble();
                double high = in.readDouble();
                double cost = in.readDouble();
                double curvature = in.readDouble();
                int entries = (int) in.readDouble();
                program.columns.add(new Column(low, high, cost, curvature, new int[entries], new double[entries]));
            }
            for (Column column : program.columns) {
                for (int entry = 0; entry < column.rows().length; entry++) {
                    column.rows()[entry] = (int) in.readDouble();
                    column.factors()[entry] = in.readDouble();
                }
            }
            return program;
        }
    }

    static void put(DataOutputStream out, double... values) throws IOException {
        for (double value : values) {
            out.writeDouble(value);
        }
    }
}
