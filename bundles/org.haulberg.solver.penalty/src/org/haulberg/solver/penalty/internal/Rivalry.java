package org.haulberg.solver.penalty.internal;

import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.haulberg.game.Carriers;

/** Lane demand (46) turned round: with B = diag(γ) − β, the rates are B⁻¹ times the potential less the volumes. */
final class Rivalry {
    private final Carriers carriers;
    private final double[][] inverse;
    private final double[] idleRate;
    private final double[] pull;
    private final double typicalRate;

    Rivalry(Carriers carriers) {
        this.carriers = carriers;
        int count = carriers.count();
        double[][] response = new double[count][count];
        pull = new double[count];
        for (int c = 0; c < count; c++) {
            for (int g = 0; g < count; g++) {
                response[c][g] = c == g ? own(c) : -carriers.crossPriceSensitivity(c, g);
                pull[g] += response[c][g] / own(g);
            }
        }
        inverse = new LUDecomposition(MatrixUtils.createRealMatrix(response), 0)
                .getSolver()
                .getInverse()
                .getData();
        idleRate = new double[count];
        double sum = 0;
        for (int c = 0; c < count; c++) {
            for (int g = 0; g < count; g++) {
                idleRate[c] += inverse[c][g];
            }
            sum += idleRate[c];
        }
        typicalRate = sum / count;
    }

    /** γ. */
    double own(int carrier) {
        return carriers.ownPriceSensitivity(carrier);
    }

    /** An entry of B⁻¹. */
    double inverse(int carrier, int rival) {
        return inverse[carrier][rival];
    }

    /** A carrier's rate on an empty lane, for each unit of potential demand. */
    double idleRate(int carrier) {
        return idleRate[carrier];
    }

    /** The mean of the carriers' idle rates. */
    double typicalRate() {
        return typicalRate;
    }

    /** The factor on the market's multiplier in (44), over γ. */
    double pull(int carrier) {
        return pull[carrier];
    }
}
