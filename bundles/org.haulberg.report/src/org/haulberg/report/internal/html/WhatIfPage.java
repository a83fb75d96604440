package org.haulberg.report.internal.html;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.haulberg.figures.Numbers;
import org.haulberg.figures.Units;
import org.haulberg.game.result.Result;
import org.haulberg.game.result.Status;
import org.haulberg.io.table.Table;
import org.haulberg.model.InputException;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.report.WhatIfFindings.Topic;
import org.haulberg.report.WhatIfView;
import org.haulberg.report.chart.Palette;
import org.haulberg.study.Hashes;
import org.haulberg.study.analysis.DifferenceTables;
import org.haulberg.study.whatif.PlanDifference;
import org.haulberg.study.whatif.SolvedScenario;
import org.haulberg.study.whatif.WhatIf;

/** The report of a what-if: the answer first, then its evidence, and last what it rests on. */
public final class WhatIfPage {
    private static final int MOST_ROWS = 12;

    private WhatIfPage() {}

    /** The page for this view. */
    public static String of(WhatIfView view) throws InputException {
        WhatIf answer = view.answer();
        Scenario baseline = answer.baseline().scenario();
        DifferenceTables tables = view.parts();
        var page = new Page(
                view.title(),
                answer.baseline().name() + ": " + Assumptions.size(baseline)
                        + ". Money is in present value over the horizon.");
        view.sentences().caveats().forEach(page::warning);
        Assumptions.warnOfSamples(page, baseline);
        page.list(view.sentences().lead());
        page.tiles(tiles(answer.difference(), tables.units()));
        view.charts().forEach(chart -> page.chart(chart.drawing().get(), chart.height()));
        topic(page, "Who gains and who loses", List.of(), tables.gains(), tables.bridge());
        topic(
                page,
                "Rates and carriers",
                view.sentences().about(Topic.CARRIERS),
                tables.carriers(),
                tables.diversion());
        topic(
                page,
                "What moves most",
                view.sentences().about(Topic.MOVES),
                tables.lanes(),
                tables.markets(),
                tables.plants());
        topic(page, "Competition", view.sentences().about(Topic.COMPETITION), tables.concentration(), tables.captive());
        page.note(
                "Volumes are means over the periods, and prices and rates are weighted by volume. The HHI of a lane is the sum of its owners'"
                        + " squared percentage shares. A lane is captive if only one owner can serve it.");
        page.section("Assumptions");
        if (!answer.changes().isEmpty()) {
            page.paragraph(
                    "Changed: "
                            + String.join(
                                    "; ",
                                    answer.changes().stream()
                                            .map(Object::toString)
                                            .toList())
                            + ". All else is as in the baseline, and the shipper and the carriers plan afresh, knowing of the change.");
        }
        Assumptions.write(page, baseline);
        page.section("Proof");
        Map<String, String> facts = new LinkedHashMap<>();
        proof("Baseline", answer.baseline(), facts);
        proof("Variant", answer.variant(), facts);
        page.facts(facts);
        return page.finish();
    }

    private static void topic(Page page, String heading, List<String> sentences, Table... tables) {
        if (!sentences.isEmpty() || Arrays.stream(tables).anyMatch(table -> table.rowCount() > 0)) {
            page.section(heading);
            page.paragraph(String.join(" ", sentences));
            Arrays.stream(tables).forEach(table -> page.table(table, MOST_ROWS));
        }
    }

    private static List<Page.Tile> tiles(PlanDifference difference, Units units) {
        double carriers = difference.carriers().stream()
                .mapToDouble(carrier -> carrier.npv().fromNothing().change())
                .sum();
        List<Page.Tile> tiles = new ArrayList<>(
                List.of(gain("Shipper", difference.shipper().change(), units), gain("Carriers", carriers, units)));
        difference.buyers().ifPresent(surplus -> tiles.add(gain("Buyers", surplus.change(), units)));
        tiles.add(new Page.Tile(
                "Mean freight rate", Numbers.percentChange(difference.rate().share()), Palette.shipper()));
        tiles.add(new Page.Tile(
                "Volume sold", Numbers.percentChange(difference.volume().share()), Palette.shipper()));
        return tiles;
    }

    private static Page.Tile gain(String who, double amount, Units units) {
        return new Page.Tile(
                who,
                Units.after((amount > 0 ? "+" : "") + Numbers.compact(amount, 4), units.money()),
                amount == 0 ? Palette.shipper() : amount > 0 ? Palette.rise() : Palette.fall());
    }

    private static void proof(String name, SolvedScenario side, Map<String, String> facts) throws InputException {
        Result result = side.result();
        facts.put(
                name,
                "Verified" + (result.status() == Status.OPTIMAL ? " and proved optimal" : ", but not proved optimal")
                        + (result.gap().isPresent()
                                ? ", with a gap of "
                                        + Numbers.ratio(result.gap().getAsDouble())
                                : "")
                        + "; solver " + result.run().id() + " " + result.run().version());
        facts.put(name + "'s SHA-256", Hashes.of(side.scenario()));
    }
}
