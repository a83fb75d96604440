package org.haulberg.study.design;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.haulberg.game.Game;
import org.haulberg.game.Lanes;
import org.haulberg.game.run.Solving;
import org.haulberg.game.solver.SolverException;
import org.haulberg.model.Games;
import org.haulberg.model.carriers.Carrier;
import org.haulberg.model.scenario.RuleKind;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.study.internal.CarrierEdits;
import org.haulberg.study.internal.LazyList;

/**
 * Merges each pair of owners that share a lane, to rank the mergers by what they would cost the shipper.
 *
 * @param involving a carrier or an owner whose mergers alone are screened; empty for all
 * @param top       how many mergers are solved: those that can cost most, by {@link MergerBounds}; 0 for all
 * @param pairs     the mergers that are solved; none until the design is fitted
 * @param unsolved  the mergers that {@code top} leaves out
 */
public record MergerScreen(String involving, long top, List<OwnerPair> pairs, Unsolved unsolved) implements Design {
    /** How many mergers are not solved, and the most that any of them can cost the shipper. */
    public record Unsolved(int count, double mostLoss) {
        static final Unsolved NONE = new Unsolved(0, 0);
    }

    /** An owner and its carriers' ids. */
    public record Owner(String name, List<String> carriers) {}

    /** Two owners, and on how many lanes both can bid. */
    public record OwnerPair(Owner first, Owner second, int sharedLanes) {
        /** Such as {@code Rail + Road}. */
        public String name() {
            return first.name() + " + " + second.name();
        }

        /** Whether either owns this carrier. */
        public boolean includes(String carrier) {
            return first.carriers().contains(carrier) || second.carriers().contains(carrier);
        }
    }

    /** Refuses a negative number of mergers. */
    public MergerScreen {
        pairs = List.copyOf(pairs);
        if (top < 0) {
            throw new IllegalArgumentException("top is the number of mergers to solve, so it cannot be negative");
        }
    }

    /** A screen that is not fitted yet. */
    public MergerScreen(String involving, long top) {
        this(involving, top, List.of(), Unsolved.NONE);
    }

    @Override
    public MergerScreen fitted(Scenario baseline) {
        if (baseline.getMarketRule() != RuleKind.TENDER) {
            throw new IllegalArgumentException(
                    "a merger screen needs the tender rule, since the paper's rule has no owners; set the scenario's market_rule to tender");
        }
        String wanted = involving.isEmpty() ? "" : CarrierEdits.ownerNamed(baseline, involving);
        Game game = Games.of(baseline);
        List<Owner> owners = IntStream.range(0, game.carriers().ownerCount())
                .mapToObj(game.carriers()::ownerId)
                .map(name -> new Owner(
                        name,
                        CarrierEdits.ownedBy(baseline, name).stream()
                                .map(Carrier::getId)
                                .toList()))
                .toList();
        int[][] shared = sharedLanes(game);
        List<OwnerPair> found = new ArrayList<>();
        for (int first = 0; first < owners.size(); first++) {
            for (int second = first + 1; second < owners.size(); second++) {
                if (shared[first][second] > 0
                        && List.of(
                                        "",
                                        owners.get(first).name(),
                                        owners.get(second).name())
                                .contains(wanted)) {
                    found.add(new OwnerPair(owners.get(first), owners.get(second), shared[first][second]));
                }
            }
        }
        if (found.isEmpty()) {
            throw new IllegalArgumentException(
                    (wanted.isEmpty() ? "no two owners share a lane" : wanted + " shares no lane with another owner")
                            + ", so there is no merger to screen");
        }
        return top == 0 || top >= found.size()
                ? new MergerScreen(involving, top, found, Unsolved.NONE)
                : dearest(found, owners, game);
    }

    /** The default solver makes the plan for the bounds, so that the choice is the same under every solver. */
    private MergerScreen dearest(List<OwnerPair> all, List<Owner> owners, Game game) {
        MergerBounds bounds;
        try {
            bounds = new MergerBounds(Solving.solve(game).equilibrium());
        } catch (SolverException unsolvable) {
            throw new IllegalArgumentException(
                    "the baseline has no plan by which to choose mergers. " + unsolvable.getMessage(), unsolvable);
        }
        Map<String, Integer> index = new HashMap<>();
        owners.forEach(owner -> index.put(owner.name(), index.size()));
        List<Map.Entry<OwnerPair, Double>> ranked = all.stream()
                .map(pair -> Map.entry(
                        pair,
                        bounds.mostLoss(
                                index.get(pair.first().name()),
                                index.get(pair.second().name()))))
                .sorted(Map.Entry.<OwnerPair, Double>comparingByValue().reversed())
                .toList();
        return new MergerScreen(
                involving,
                top,
                ranked.stream().limit(top).map(Map.Entry::getKey).toList(),
                new Unsolved(
                        all.size() - (int) top,
                        Math.max(0, ranked.get((int) top).getValue())));
    }

    @Override
    public List<Trial> trials() {
        return new LazyList<>(pairs.size(), index -> {
            OwnerPair pair = pairs.get(index);
            var merger = VariantChange.merge(
                    pair.first().carriers().get(0), pair.second().carriers().get(0));
            return new Variant(pair.name(), List.of(merger)).trial();
        });
    }

    @Override
    public String title() {
        return "Merger screen";
    }

    @Override
    public int since() {
        return 2;
    }

    /** By two owners, the lower first. */
    private static int[][] sharedLanes(Game game) {
        Lanes lanes = game.lanes();
        int[][] shared = new int[game.carriers().ownerCount()][game.carriers().ownerCount()];
        for (int lane = 0; lane < lanes.count(); lane++) {
            int[] owners = IntStream.range(lanes.firstBid(lane), lanes.firstBid(lane + 1))
                    .map(bid -> game.carriers().owner(lanes.carrier(bid)))
                    .distinct()
                    .sorted()
                    .toArray();
            for (int first = 0; first < owners.length; first++) {
                for (int second = first + 1; second < owners.length; second++) {
                    shared[owners[first]][owners[second]]++;
                }
            }
        }
        return shared;
    }
}
