package org.haulberg.solver.certified.internal.linear;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;

/** The structured solve inverts the product. */
class BlockTridiagonalTest {
    @Test
    void multipliesByBlocksAndLinks() {
        BlockTridiagonal matrix = new BlockTridiagonal(2, 2);
        matrix.addBlock(0, 1, new double[] {2, 0, 1, 3});
        matrix.addDiagonal(3, 5);
        matrix.addLink(0, 10);

        assertArrayEquals(new double[] {4 - 20, 7, 20, 20}, matrix.times(new double[] {1, 2, 3, 4}));
    }

    @Test
    void solvesWithLinksOfVeryDifferentWeights() {
        Random random = new Random(1);
        BlockTridiagonal matrix = new BlockTridiagonal(9, 3);
        for (int period = 0; period < 9; period++) {
            matrix.addBlock(period, 1 + random.nextDouble(), new double[] {4, 0, 0, 1, 3, 0, -1, 1, 5});
        }
        for (int index = 0; index < 24; index++) {
            matrix.addLink(index, random.nextBoolean() ? 0 : Math.pow(10, random.nextInt(7)));
        }
        double[] wanted = random.doubles(27).toArray();

        assertArrayEquals(wanted, matrix.solve(matrix.times(wanted)), 1e-9);
    }

    @Test
    void solvesHorizonsOfAnyLengthAgainAndAgain() {
        Random random = new Random(2);
        for (int periods = 1; periods <= 4; periods++) {
            BlockTridiagonal matrix = new BlockTridiagonal(periods, 7);
            for (int round = 0; round < 2; round++) {
                for (int period = 0; period < periods; period++) {
                    matrix.addBlock(period, 1, random.doubles(49, -1, 1).toArray());
                }
                for (int index = 0; index < 7 * periods; index++) {
                    matrix.addDiagonal(index, 8);
                    matrix.addLink(index, index < 7 * (periods - 1) ? random.nextInt(3) : 0);
                }
                double[] wanted = random.doubles(7L * periods).toArray();

                assertArrayEquals(wanted, matrix.solve(matrix.times(wanted)), 1e-12);
            }
        }
    }
}
