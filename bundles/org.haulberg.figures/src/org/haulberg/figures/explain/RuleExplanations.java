package org.haulberg.figures.explain;

import java.util.List;
import org.haulberg.figures.explain.Explanation.Paragraph;

/** What a market rule adds to explanations: why rates, volumes and prices are as they are under it. */
interface RuleExplanations {
    List<Paragraph> market(int market, int period);

    /** Whom a plant supplies. What it makes is told the same under every rule. */
    List<Paragraph> plant(int plant, int period);

    List<Paragraph> lane(int plant, int market, int period);

    /** A carrier's place in a period. Its earnings are told the same under every rule. */
    List<Paragraph> carrier(int carrier, int period);

    /** What stands out over the whole horizon. */
    List<Paragraph> overview();
}
