package org.haulberg.game;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The carriers. What the game's rule does not use has its neutral value: under the paper's rule each carrier owns
 * itself and has no fleet limit and a service factor of 1, and under the tender rule no carrier has a rivalry.
 */
public final class Carriers extends Indexed {
    /** A carrier while it is collected. */
    static final class Draft {
        final Map<Integer, Double> cross = new HashMap<>();
        final PeriodValues fleet = new PeriodValues(Double.POSITIVE_INFINITY);
        double own = Double.NaN;
        double costFactor;
        double handlingCost;
        String owner;
        double maxMarkup = GameBuilder.DEFAULT_MAX_MARKUP;
        double serviceFactor = 1;
    }

    private record Terms(
            double own, double handlingCost, int owner, double maxMarkup, double serviceFactor, PeriodValues fleet) {}

    private final Terms[] terms;
    /** Null under the tender rule. */
    private final double[][] cross;

    private final String[] ownerIds;
    private final double[] ownerCeilings;

    Carriers(Map<String, Integer> indices, List<Draft> drafts, MarketRule rule) {
        super(indices);
        boolean tender = rule == MarketRule.TENDER;
        terms = new Terms[drafts.size()];
        IdNumbering owners = new IdNumbering("owner");
        for (int carrier = 0; carrier < terms.length; carrier++) {
            Draft draft = drafts.get(carrier);
            terms[carrier] = new Terms(
                    draft.own,
                    draft.handlingCost,
                    owners.addIfAbsent(tender && draft.owner != null ? draft.owner : id(carrier)),
                    draft.maxMarkup,
                    tender ? draft.serviceFactor : 1,
                    tender ? draft.fleet.copy() : new PeriodValues(Double.POSITIVE_INFINITY));
        }
        ownerIds = new String[owners.indices().size()];
        for (Map.Entry<String, Integer> owner : owners.indices().entrySet()) {
            ownerIds[owner.getValue()] = owner.getKey();
        }
        ownerCeilings = new double[ownerIds.length];
        for (Terms carrier : terms) {
            ownerCeilings[carrier.owner()] = Math.max(ownerCeilings[carrier.owner()], 1 + carrier.maxMarkup());
        }
        cross = tender ? null : rivalries(drafts);
    }

    private double[][] rivalries(List<Draft> drafts) {
        double[][] matrix = new double[terms.length][terms.length];
        double[] gained = new double[terms.length];
        for (int carrier = 0; carrier < terms.length; carrier++) {
            for (Map.Entry<Integer, Double> rival : drafts.get(carrier).cross.entrySet()) {
                matrix[carrier][rival.getKey()] = rival.getValue();
                gained[rival.getKey()] += rival.getValue();
            }
        }
        for (int carrier = 0; carrier < terms.length; carrier++) {
            double own = terms[carrier].own();
            if (Double.isNaN(own)) {
                throw new IllegalArgumentException(
                        "Carrier " + id(carrier) + " needs an own price sensitivity under the paper's rule.");
            }
            if (!(own > gained[carrier])) {
                throw new IllegalArgumentException("Carrier " + id(carrier) + ": its own price sensitivity, " + own
                        + ", must be above the sum of its rivals' sensitivities to its rate, " + gained[carrier] + ".");
            }
        }
        return matrix;
    }

    /** The volume that a carrier loses on a lane for each unit of its own rate (γ); NaN if it was given none. */
    public double ownPriceSensitivity(int carrier) {
        return terms[carrier].own();
    }

    /** The volume that a carrier gains for each unit of a rival's rate (β); 0 for the carrier itself. */
    public double crossPriceSensitivity(int carrier, int rival) {
        return cross == null ? 0 : cross[carrier][rival];
    }

    /** What a unit costs a carrier on top of its route. A listed lane cost includes it. */
    public double handlingCost(int carrier) {
        return terms[carrier].handlingCost();
    }

    /** The number of owners. They count from 0, in the order of their first carriers. */
    public int ownerCount() {
        return ownerIds.length;
    }

    /** The index of a carrier's owner. Carriers of one owner do not bid against each other. */
    public int owner(int carrier) {
        return terms[carrier].owner();
    }

    /** The user's name of an owner, by the owner's index. */
    public String ownerId(int owner) {
        return ownerIds[owner];
    }

    /** The markup that was given for this carrier; its bids are limited by {@link #ceiling}. */
    public double maxMarkup(int carrier) {
        return terms[carrier].maxMarkup();
    }

    /** The most that a carrier charges, as a multiple of its cost (R): 1 plus its owner's largest markup. */
    public double ceiling(int carrier) {
        return ownerCeilings[owner(carrier)];
    }

    /** The weight of a carrier's bids (q), where no lane has its own: see {@link Lanes#serviceFactor}. */
    public double serviceFactor(int carrier) {
        return terms[carrier].serviceFactor();
    }

    /** The most that a carrier hauls per unit of time; {@link Double#POSITIVE_INFINITY} without a limit. */
    public double fleet(int carrier, int period) {
        return terms[carrier].fleet().get(period);
    }
}
