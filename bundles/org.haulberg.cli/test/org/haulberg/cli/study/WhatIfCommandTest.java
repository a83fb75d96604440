package org.haulberg.cli.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.haulberg.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The figures of the one lane follow from the formulas of the manual's worked example: Rail costs 10 and has a fleet of
 * 50, Road costs 12, and 100 must move. Those of the cement maker follow from its file, as each test says.
 */
class WhatIfCommandTest {
    private static final Path ONE_LANE = Path.of("../org.haulberg.io/test-data/samples/result-2.freight");
    private static final Path TENDER = Path.of("../../examples/cement-tender.freight");
    private static final Path PAPER = Path.of("../../examples/cement.freight");

    private static final double BILL = 1609.88;
    private static final double OPEN_VOLUME = 50 * (1 + Math.pow(10.0 / 12, 10));
    private static final double OWN_COST =
            OPEN_VOLUME * Math.pow(Math.pow(10, -10) + Math.pow(12, -10), -0.1) + (100 - OPEN_VOLUME) * 12;

    @TempDir
    Path folder;

    @Test
    void withoutARivalEveryLoadIsPaidTheCeiling() throws IOException {
        Map<String, Double> answer = numbers(ONE_LANE, "--merge", "Rail,Road");
        assertEquals(-BILL, answer.get("/baseline/shipper/npv"), 0.005);
        assertEquals(-1.8 * OWN_COST, answer.get("/variant/shipper/npv"), 0.005);
        assertEquals(BILL - 1.8 * OWN_COST, answer.get("/bridge/2/amount"), 0.01);
        assertEquals(1 - BILL / (1.8 * OWN_COST), answer.get("/compensatingSaving"), 1e-4);
        assertEquals(5000, answer.get("/hhi/baseline"), 0.1);
        assertEquals(10_000, answer.get("/hhi/variant"), 0.1);
        assertSays(
                answer(ONE_LANE, "--merge", "Rail,Road"),
                "its total cost rises from 1.61k to 1.935k EUR (+20.2%)",
                "no longer bid against each other on 1 lane that carried all of the volume",
                "costs would have to fall by 16.8%",
                "1 lane with all of the volume is captive to one owner, against none before. Newly captive: Mill → Town.");
    }

    @Test
    void atCostTheShipperPaysTheCarriersOwnCosts() throws IOException {
        Map<String, Double> answer = numbers(ONE_LANE, "--at-cost");
        assertEquals(-OWN_COST, answer.get("/variant/shipper/npv"), 0.005);
        assertEquals(0, answer.get("/variant/carriers/Road/npv"), 1e-9);
    }

    @Test
    void listedCostsThatAllRiseRaiseTheBillInProportion() throws IOException {
        Map<String, Double> answer = numbers(ONE_LANE, "--cost", "*=1.5");
        assertEquals(-1.5 * BILL, answer.get("/variant/shipper/npv"), 0.01);
        assertEquals(BILL / OWN_COST, answer.get("/passThrough/toShipper"), 1e-4);
        assertSays(
                answer(ONE_LANE, "--cost", "*=1.5"),
                "(149.7% passed on). More than all of it is passed on because the carriers' margins widen too.",
                "earn more although their costs rise");
    }

    @Test
    void aCarrierThatLeavesHandsItsVolumeToTheOther() throws IOException {
        assertEquals(-100 * 1.8 * 12, numbers(ONE_LANE, "--without", "Rail").get("/variant/shipper/npv"), 0.005);
        assertSays(answer(ONE_LANE, "--without", "Rail"), "Rail leaves and gives up", "All of that goes to Road.");
    }

    @Test
    void aSideWithoutAPlanIsNamed() {
        Run run = Run.of("what-if", ONE_LANE, "--without", "Road");
        assertEquals(3, run.status(), run.toString());
        assertSays(run.err(), "With 'Road leaves'", "Town is short by 50 of 100");
    }

    /** Karlstadt can make 18,000 a month. The others can make 14,250 and 11,500 on average, and Rail and Barge haul 24,000. */
    @Test
    void lostSalesArePutDownToWhatIsFull() {
        assertSays(
                answer(TENDER, "--without", "Karlstadt"),
                "Plant Karlstadt made 18,000 t/month. The other plants take over",
                "and can make no more.",
                "to 25,750 t/month");
        assertSays(
                answer(TENDER, "--without", "Road"),
                "Every carrier's fleet is full, so no more can be shipped.",
                "to 24,000 t/month");
        assertSays(answer(TENDER, "--cost", "Road=1.2"), "Rail's fleet runs short");
        assertFalse(answer(TENDER, "--cost", "Road=1.2").contains("Every carrier's fleet is full"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--merge Rail,Road",
                "--cost Road=1.2",
                "--without Karlstadt",
                "--at-cost",
                "--merge Rail,Road --cost Barge=0.5 --without Beckum --change markets.Cologne.potential_demand=3"
            })
    void theBridgeAddsUpToTheChange(String flags) throws IOException {
        Map<String, Double> answer = numbers(TENDER, flags.split(" "));
        double sum = 0;
        for (int cause = 0; cause < 7; cause++) {
            sum += answer.get("/bridge/" + cause + "/amount");
        }
        double before = answer.get("/baseline/shipper/npv");
        assertEquals(answer.get("/variant/shipper/npv") - before, sum, 2 * Math.ulp(before));
    }

    @Test
    void onlyThePapersRuleIsCalledBackwards() {
        String[] dearer = {"--cost", "*=2"};
        assertSays(answer(PAPER, dearer), "The shipper gains", "This result is backwards", "use the tender rule");
        assertSays(answer(PAPER, "--without", "Rail", "--without", "Barge"), "fewer carriers lower the rates");
        assertSays(answer(PAPER, "--merge", "Rail,Road"), "has no effect: the paper's rule has no owners");
        assertSays(answer(TENDER, dearer), "The shipper loses");
        assertFalse(answer(TENDER, dearer).contains("backwards"));
    }

    @Test
    void twoScenariosAreComparedWithAWarningWhereTheyAreUnlike() {
        assertSays(answer(TENDER, PAPER.toString()), "different market rules");
        assertSays(answer(TENDER, ONE_LANE.toString()), "share no market", "The horizon or the discounting differs");
        assertSays(answer(TENDER, TENDER.toString()), "neither gains nor loses");
    }

    @Test
    void theReportAndTheSavedVariantGiveTheSameAnswer() throws IOException {
        Path page = folder.resolve("merger.html");
        Path study = folder.resolve("merger.study");
        String scenario = Files.readString(TENDER);
        String verdict = answer(TENDER, "--merge", "Rail,Road", "--report", page.toString(), "--save", study.toString())
                .lines()
                .toList()
                .get(2);
        assertSays(verdict, "The shipper loses");
        assertSays(Files.readString(page), verdict, "NPV changes", "Where freight and prices change");
        Run again = Run.of("study", study, "--out", folder.resolve("out"));
        assertSays(again.out(), verdict, "no longer bid against each other", "costs would have to fall by");
        assertEquals(scenario, Files.readString(TENDER));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--merge|Rail|two or more different carriers",
                "--merge|Rail,Rial|the carriers are Barge, Rail, Road",
                "--cost|Road=-1|the factor must be 0 or more",
                "--without|Cologne|Cologne",
                "--name|Nothing|name a change"
            })
    void aBadQuestionIsRefused(String flag, String value, String reason) {
        Run run = Run.of("what-if", TENDER, flag, value);
        assertEquals(2, run.status(), run.toString());
        assertSays(run.err(), reason);
    }

    private static void assertSays(String text, String... parts) {
        for (String part : parts) {
            assertTrue(text.contains(part), () -> part + " in " + text);
        }
    }

    private static String answer(Path scenario, String... flags) {
        Run run = Run.of(
                Stream.concat(Stream.of("what-if", scenario), Stream.of(flags)).toArray());
        assertEquals(0, run.status(), run.toString());
        return run.out();
    }

    /** The numbers of the JSON, by their pointers. */
    private static Map<String, Double> numbers(Path scenario, String... flags) throws IOException {
        String[] asJson =
                Stream.concat(Stream.of(flags), Stream.of("--json", "-")).toArray(String[]::new);
        Map<String, Double> numbers = new HashMap<>();
        try (JsonParser json = new JsonFactory().createParser(answer(scenario, asJson))) {
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                if (token.isNumeric()) {
                    numbers.put(json.getParsingContext().pathAsPointer().toString(), json.getDoubleValue());
                }
            }
        }
        return numbers;
    }
}
