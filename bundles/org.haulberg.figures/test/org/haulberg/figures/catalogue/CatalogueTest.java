package org.haulberg.figures.catalogue;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.haulberg.figures.WorkedExample;
import org.haulberg.game.DemandCurve;
import org.haulberg.game.Game;
import org.haulberg.game.MarketRule;
import org.junit.jupiter.api.Test;

class CatalogueTest {
    @Test
    void theManualNamesEveryFigure() throws IOException {
        String manual = Files.readString(Path.of("../../docs/results.md"));
        List<String> missing = new ArrayList<>();
        for (Subject subject : Subject.values()) {
            String heading = switch (subject) {
                case PROOF, SHIPPER -> "### Shipper";
                case CARRIER, CARRIER_PERIOD -> "### Carrier";
                case PLANT, PLANT_PERIOD -> "### Plant";
                case MARKET, MARKET_PERIOD -> "### Market";
                case LANE, BID_PERIOD -> "### Lane";
            };
            int start = manual.indexOf(heading);
            String section = manual.substring(start, manual.indexOf("\n#", start));
            subject.figures().stream()
                    .map(figure -> "`" + figure.key() + (subject.byPeriod() ? "[]`" : "`"))
                    .filter(key -> !section.contains(key))
                    .forEach(key -> missing.add(key + " under " + heading));
        }
        assertEquals(List.of(), missing, "docs/results.md lacks");
    }

    @Test
    void noJsonObjectHasAKeyTwice() {
        for (List<Subject> together : List.of(
                List.of(Subject.PROOF, Subject.SHIPPER),
                List.of(Subject.CARRIER, Subject.CARRIER_PERIOD),
                List.of(Subject.PLANT, Subject.PLANT_PERIOD),
                List.of(Subject.MARKET, Subject.MARKET_PERIOD))) {
            for (MarketRule rule : MarketRule.values()) {
                List<String> keys = together.stream()
                        .flatMap(subject -> subject.figures(Output.JSON, rule).stream())
                        .map(Figure::key)
                        .toList();
                assertEquals(keys.stream().distinct().toList(), keys);
            }
        }
    }

    @Test
    void aMeanIsWeightedByAColumnOfItsOwnTable() {
        for (Subject subject : Subject.values()) {
            for (Figure figure : subject.figures()) {
                assertEquals(
                        figure.aggregation() == Aggregation.WEIGHTED_MEAN,
                        Subject.figure(subject.table(), figure.weight()).isPresent(),
                        subject + " " + figure.key());
            }
        }
    }

    @Test
    void givesTheWorkedExamplesFigures() {
        var totals = new Totals(WorkedExample.result(WorkedExample.game().build()));
        assertEquals(1609.88, ShipperFigures.FREIGHT_COST.value(totals, 0), 0.005);
        assertEquals(16.0988, LaneFigures.MEAN_RATE.value(totals, 0), 0.00005);
        assertEquals(0.5, CarrierFigures.SHARE.value(totals, WorkedExample.RAIL));
        assertEquals(1, CarrierFigures.FLEET_USE.value(totals, WorkedExample.RAIL));
        assertEquals(11.00, CarrierFigures.FLEET_WORTH.value(totals, WorkedExample.RAIL), 0.005);
        // Rail's NPV in the linear program is 123.5835.
        assertEquals(123.5835 / (50 * 12.32307), CarrierFigures.MARGIN.value(totals, WorkedExample.RAIL), 1e-6);
        assertEquals(Double.NaN, CarrierFigures.FLEET_USE.value(totals, WorkedExample.ROAD));
        assertEquals(Double.NaN, CarrierFigures.FLEET_WORTH.value(totals, WorkedExample.ROAD));
    }

    @Test
    void thePartsAddUpToTheNpvWithServiceCostApartFromCash() {
        var totals = new Totals(WorkedExample.result(
                WorkedExample.game().serviceFactor("Road", 1.1).build()));
        assertEquals(1609.88, ShipperFigures.FREIGHT_COST.value(totals, 0), 0.005);
        assertEquals(0.1 * 50 * 19.8746, ShipperFigures.SERVICE_COST.value(totals, 0), 0.001);
        double parts = Subject.SHIPPER.figures().stream()
                .filter(figure -> figure.sign() != 0)
                .mapToDouble(figure -> figure.sign() * figure.value(totals, 0))
                .sum();
        assertEquals(ShipperFigures.NPV.value(totals, 0), parts, 1e-9);
    }

    @Test
    void onlyTheLanesThatExistAreListedAndByPlant() {
        Game game = WorkedExample.game()
                .plant("Works", 0, 0, 0)
                .market("Village", 0)
                .demandCurve("Village", DemandCurve.FIXED_QUANTITY)
                .laneCost("Works", "Town", "Road", 30)
                .laneCost("Mill", "Village", "Rail", 7)
                .build();
        var totals = new Totals(WorkedExample.result(game));
        assertEquals(
                List.of("Mill Town Rail 10.0", "Mill Town Road 12.0", "Mill Village Rail 7.0", "Works Town Road 30.0"),
                IntStream.range(0, Subject.BID_PERIOD.count(totals))
                        .mapToObj(bid -> IntStream.range(0, 3)
                                        .mapToObj(id -> Subject.BID_PERIOD.id(totals, bid, id))
                                        .collect(Collectors.joining(" "))
                                + " " + LaneFigures.ROUTE_COST.value(totals, bid, 0))
                        .toList());
    }
}
