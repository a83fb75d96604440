package org.haulberg.figures.explain;

import java.util.List;
import org.haulberg.game.MarketRule;

/** The rules of the game in a few sentences, for readers of a report. */
public final class RuleSummary {
    private RuleSummary() {}

    /** What a result under this rule takes for granted. */
    public static List<String> of(MarketRule rule) {
        return switch (rule) {
            case PAPER ->
                List.of(
                        "The shipper sets prices and production first. The carriers then set their rates all at once, carry all"
                                + " demand, and each takes its cheapest route. Their equilibrium decides which plant serves a market.",
                        "Demand falls in a straight line with price. A carrier's volume falls with its own rate and rises with"
                                + " its rivals'. Arcs have no congestion and no capacity.");
            case TENDER ->
                List.of(
                        "The shipper chooses its production, its sales and the volume on each lane, and puts each load out to"
                                + " tender. A carrier's cost scatters from load to load about its mean for the lane.",
                        "The lowest cost wins a load, after weighing for service. The winner charges as much as it can without"
                                + " losing to another owner, but no more than its markup allows. Nobody hauls at a loss.",
                        "A carrier hauls no more than its fleet: the shipper leaves it out of the tenders where it saves least."
                                + " A full fleet does not raise its bids. Arcs have no congestion and no capacity.");
        };
    }
}
