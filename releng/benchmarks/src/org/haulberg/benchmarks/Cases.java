package org.haulberg.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.haulberg.benchmarks.SeededTables.Size;
import org.haulberg.game.DemandCurve;
import org.haulberg.game.MarketRule;

/**
 * The scenarios of the standard rows. The public networks may not be shipped, so seeded ones can stand in.
 *
 * @param folder the cases under the paper's rule, or null
 * @param tenderFolder the cases under the tender rule, or null
 */
record Cases(Path home, Path folder, Path tenderFolder, Path scratch) {
    private static final Size LARGE = new Size(933, 6, 387, 4, 52, 0);
    private static final Size HUGE = new Size(12_979, 12, 1790, 6, 52, 0);

    Path small() {
        return home.resolve("examples/paper-example-1.freight");
    }

    Path medium() throws IOException {
        return paper("sioux-falls", new Size(24, 3, 24, 3, 12, 0));
    }

    Path large() throws IOException {
        return paper("chicago-sketch", LARGE);
    }

    Path huge() throws IOException {
        return paper("chicago-regional", HUGE);
    }

    Path rateCard() throws IOException {
        return tender("rate-card-5000", new Size(0, 100, 5000, 200, 12, 3), DemandCurve.FIXED_PRICE);
    }

    Path largeFixedPrice() throws IOException {
        return tender("chicago-sketch-fixed-price", LARGE, DemandCurve.FIXED_PRICE);
    }

    Path largeTender() throws IOException {
        return tender("chicago-sketch", LARGE, DemandCurve.LINEAR);
    }

    Path hugeTender() throws IOException {
        return tender("chicago-regional", HUGE, DemandCurve.LINEAR);
    }

    Path seeded(String name, SeededTables scenario) throws IOException {
        Path tables = scratch.resolve(scenario.rule().name()).resolve(name);
        if (!Files.exists(tables)) {
            scenario.write(tables);
        }
        return tables;
    }

    private Path paper(String name, Size size) throws IOException {
        return givenOrSeeded(folder, name, new SeededTables(size, MarketRule.PAPER, DemandCurve.LINEAR, 1));
    }

    private Path tender(String name, Size size, DemandCurve curve) throws IOException {
        return givenOrSeeded(tenderFolder, name, new SeededTables(size, MarketRule.TENDER, curve, 1));
    }

    private Path givenOrSeeded(Path given, String name, SeededTables standIn) throws IOException {
        return given == null ? seeded("seeded-like-" + name, standIn) : given.resolve(name);
    }
}
