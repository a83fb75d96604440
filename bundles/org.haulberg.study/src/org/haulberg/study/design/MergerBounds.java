package org.haulberg.study.design;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.haulberg.game.Equilibrium;
import org.haulberg.game.Game;
import org.haulberg.game.Lanes;
import org.haulberg.game.RestrictedTender;
import org.haulberg.game.TenderAward;

/**
 * The most that a merger can cost the shipper, without solving it. Owners decide rates but not shares, so the baseline's
 * plan stays feasible after a merger, and the shipper loses no more than what that plan then costs it more.
 */
final class MergerBounds {
    private final Game game;
    private final double[] ceilings;
    private final List<List<HeldTender>> byOwner = new ArrayList<>();

    /** The periods that are alike on a lane, and who is left out in them. */
    private record Invitation(int period, List<Integer> without) {}

    /** A tender of the baseline, with its volume over the horizon, discounted, and what the shipper bears for a unit. */
    private record HeldTender(double volume, double borne, double[] costs, double[] factors, int[] owners) {
        boolean invites(int owner) {
            for (int each : owners) {
                if (each == owner) {
                    return true;
                }
            }
            return false;
        }
    }

    MergerBounds(Equilibrium plan) {
        game = plan.game();
        ceilings = new double[game.carriers().ownerCount()];
        for (int carrier = 0; carrier < game.carriers().count(); carrier++) {
            ceilings[game.carriers().owner(carrier)] = game.carriers().ceiling(carrier);
        }
        IntStream.range(0, game.carriers().ownerCount()).forEach(owner -> byOwner.add(new ArrayList<>()));
        for (int lane = 0; lane < game.lanes().count(); lane++) {
            if (plan.uses(lane)) {
                for (Map.Entry<Invitation, Double> held : volumes(plan, lane).entrySet()) {
                    HeldTender tender = tender(lane, held.getKey(), held.getValue());
                    IntStream.of(tender.owners())
                            .distinct()
                            .forEach(owner -> byOwner.get(owner).add(tender));
                }
            }
        }
    }

    /** The bound for two owners, by their indices in the game. */
    double mostLoss(int first, int second) {
        double ceiling = Math.max(ceilings[first], ceilings[second]);
        double loss = 0;
        for (HeldTender tender : byOwner.get(first)) {
            loss += ceilings[first] < ceiling || tender.invites(second) ? rise(tender, first, second, ceiling) : 0;
        }
        for (HeldTender tender : byOwner.get(second)) {
            loss += ceilings[second] < ceiling && !tender.invites(first) ? rise(tender, first, second, ceiling) : 0;
        }
        return loss;
    }

    private double rise(HeldTender tender, int first, int second, double ceiling) {
        int[] owners = IntStream.of(tender.owners())
                .map(owner -> owner == second ? first : owner)
                .toArray();
        double[] limits = IntStream.of(owners)
                .mapToDouble(owner -> owner == first ? ceiling : ceilings[owner])
                .toArray();
        double borne = TenderAward.of(game.costSpread(), tender.costs(), tender.factors(), owners, limits)
                .totalWeighed();
        return tender.volume() * (borne - tender.borne());
    }

    private Map<Invitation, Double> volumes(Equilibrium plan, int lane) {
        Map<Invitation, Double> volumes = new LinkedHashMap<>();
        for (int period = 0; period < game.periods().count(); period++) {
            int alike = game.lanes().firstPeriodAlike(lane, period);
            double weight = game.periods().weight(period);
            double open = plan.laneVolume(lane, period);
            for (RestrictedTender tender : plan.tenders(lane, period)) {
                volumes.merge(new Invitation(alike, tender.without()), weight * tender.volume(), Double::sum);
                open -= tender.volume();
            }
            if (open > 0) {
                volumes.merge(new Invitation(alike, List.of()), weight * open, Double::sum);
            }
        }
        return volumes;
    }

    private HeldTender tender(int lane, Invitation invitation, double volume) {
        Lanes lanes = game.lanes();
        int period = invitation.period();
        int[] bids = IntStream.range(lanes.firstBid(lane), lanes.firstBid(lane + 1))
                .filter(bid -> !invitation.without().contains(lanes.carrier(bid)))
                .toArray();
        return new HeldTender(
                volume,
                TenderAward.without(game, lane, period, invitation.without()).totalWeighed(),
                IntStream.of(bids).mapToDouble(bid -> lanes.cost(bid, period)).toArray(),
                IntStream.of(bids)
                        .mapToDouble(bid -> lanes.serviceFactor(bid, period))
                        .toArray(),
                IntStream.of(bids)
                        .map(bid -> game.carriers().owner(lanes.carrier(bid)))
                        .toArray());
    }
}
