package org.haulberg.report.map.flow;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.haulberg.report.chart.Palette;

/**
 * Gives carriers the stripes of a band. Each has the colour that the charts give it. Where there are more carriers than
 * colours, the largest get one each and the others share a grey stripe.
 */
final class CarrierStripes {
    private static final int COLOURS = 12;
    private static final int NAMED_AMONG_MANY = 7;

    private final List<Flows.Stripe> stripes = new ArrayList<>();
    private final int[] stripeOf;

    /**
     * Chooses the stripes.
     *
     * @param volume a carrier's volume in all periods, so that its colour is the same in each
     * @param only the id of the only carrier to show; all are shown if it is null or none of them
     */
    CarrierStripes(List<String> carriers, IntToDoubleFunction volume, String only) {
        stripeOf = new int[carriers.size()];
        Arrays.fill(stripeOf, -1);
        if (only != null && carriers.contains(only)) {
            add(carriers, carriers.indexOf(only), carriers.indexOf(only));
        } else if (carriers.size() <= COLOURS) {
            IntStream.range(0, carriers.size()).forEach(carrier -> add(carriers, carrier, carrier));
        } else {
            Arrays.fill(stripeOf, NAMED_AMONG_MANY);
            double[] volumes =
                    IntStream.range(0, carriers.size()).mapToDouble(volume).toArray();
            IntStream.range(0, carriers.size())
                    .boxed()
                    .sorted(Comparator.comparingDouble(carrier -> -volumes[carrier]))
                    .limit(NAMED_AMONG_MANY)
                    .forEachOrdered(carrier -> add(carriers, carrier, stripes.size()));
            stripes.add(new Flows.Stripe(carriers.size() - NAMED_AMONG_MANY + " other carriers", new Color(0x98A0AA)));
        }
    }

    List<Flows.Stripe> stripes() {
        return stripes;
    }

    /** The volume of each stripe, given each carrier's. A carrier's volume up to the noise counts as none. */
    double[] merge(double[] volumes, double noise) {
        double[] merged = new double[stripes.size()];
        for (int carrier = 0; carrier < volumes.length; carrier++) {
            if (stripeOf[carrier] >= 0 && volumes[carrier] > noise) {
                merged[stripeOf[carrier]] += volumes[carrier];
            }
        }
        return merged;
    }

    private void add(List<String> carriers, int carrier, int colour) {
        stripeOf[carrier] = stripes.size();
        stripes.add(new Flows.Stripe(carriers.get(carrier), Palette.carrier(colour)));
    }
}
