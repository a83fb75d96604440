package org.haulberg.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.haulberg.model.InputException;
import org.haulberg.model.carriers.Tariff;
import org.haulberg.model.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Tables as people save them give the same scenario as clean ones. */
class MessyTablesTest {
    @TempDir
    private Path temp;

    static Stream<Arguments> quirksOfFiles() {
        return Stream.of(
                arguments("a byte-order mark", all(text -> "\uFEFF" + text)),
                arguments(
                        "UTF-16 with a mark",
                        new SmallTables().each(text -> "\uFEFF" + text.replace(',', '\t'), UTF_16LE)),
                arguments("UTF-16 without a mark", new SmallTables().each(text -> text, UTF_16BE)),
                arguments("Windows-1252", new SmallTables().each(text -> text, Charset.forName("windows-1252"))),
                arguments("semicolons and decimal commas", all(MessyTablesTest::continental)),
                arguments("semicolons and decimal points", all(text -> text.replace(',', ';'))),
                arguments("tabs", all(text -> text.replace(',', '\t'))),
                arguments("a sep line", all(text -> "sep=:\n" + text.replace(',', ':'))),
                arguments("Windows line ends", all(text -> text.replace("\n", "\r\n"))),
                arguments("old Mac line ends", all(text -> text.replace("\n", "\r"))),
                arguments("no last line end", all(String::strip)),
                arguments("an end-of-file sign", all(text -> text + "\u001A")),
                arguments("a title", all(text -> "Plan for 2027, second draft\n\n" + text)),
                arguments("empty rows", all(text -> ",,\n" + text.replace("\n", "\n,,,\n\n"))),
                arguments("trailing separators", all(text -> text.replace("\n", ",,\n"))),
                arguments(
                        "spaces around cells",
                        all(text -> text.replace(",", " ,\u00A0").replace(">", " > "))),
                arguments("all cells quoted", all(text -> text.replaceAll("[^,\n]+", " \"$0\" "))),
                arguments(
                        "headers in words",
                        edit("arcs.csv", "arc,from,to,two_way,cost", "ARC, From ,To,Two-Way,Cost (EUR/t)")),
                arguments(
                        "columns in another order",
                        new SmallTables().with("rivalry.csv", "rival,cross_price_sensitivity,carrier\nc2,0.4,c1\n")),
                arguments(
                        "a file name in words",
                        new SmallTables()
                                .with("Arc Costs.CSV", new SmallTables().text("arc_costs.csv"))
                                .without("arc_costs.csv")));
    }

    static Stream<Arguments> quirksOfCells() {
        return Stream.of(
                arguments(
                        "TRUE and 0",
                        edit("arcs.csv", "yes", "TRUE")
                                .edit("arcs.csv", "no", "0")
                                .edit("nodes.csv", ",no\n", ",False\n")),
                arguments(
                        "words in capitals",
                        edit("arc_costs.csv", "closed", "Closed").edit("horizon.csv", "periods", "PERIODS")),
                arguments("thousands commas", edit("plants.csv", "6000,1234.5", "\"6,000\",\"1,234.5\"")),
                arguments("thousands commas alone", edit("market_periods.csv", "4697", "\"4,697\"")),
                arguments(
                        "thousands points",
                        all(MessyTablesTest::continental)
                                .edit("plants.csv", "6000;1234,5", "6.000;1.234,5")
                                .edit("market_periods.csv", "4697", "4.697")),
                arguments("thousands spaces and apostrophes", edit("plants.csv", "6000,1234.5", "6\u202F000,1'234.5")),
                arguments("full-width digits", edit("arcs.csv", "7.25", "\uFF17\uFF0E\uFF12\uFF15")),
                arguments("percentages", edit("horizon.csv", "0.015", "1.5%").edit("carriers.csv", "1.1", "110 %")),
                arguments(
                        "currency signs and exponents",
                        edit("plants.csv", "6000,1234.5,0,19,3.8", "6E+03,1234.5,0,$19,3.80 USD")),
                arguments(
                        "an id turned into a number",
                        edit("plants.csv", "007", "7").edit("arc_costs.csv", "2,c2,1", "2.0,c2,1.0")),
                arguments("an id kept by a formula", edit("nodes.csv", "007", "\"=\"\"007\"\"\"")),
                arguments(
                        "defaults left empty",
                        edit("carriers.csv", "15,1", "15,")
                                .edit("plants.csv", ",0,", ",,")
                                .edit("market_periods.csv", "3,1", "3,0,\n3,1")),
                arguments(
                        "demand with a column a period",
                        new SmallTables().with("market_periods.csv", "node;0;1\nK\u00f6ln;4697;1753\n3;;900\n")),
                arguments(
                        "periods headed in words",
                        new SmallTables()
                                .with("market_periods.csv", "Node,Period 0,Period 1\nK\u00f6ln,4697,1753\n3,,900\n")),
                arguments(
                        "a parameter a row",
                        new SmallTables()
                                .with(
                                        "plant_periods.csv",
                                        "node,parameter,0,1\n007,capacity,5000,\n007,Production cost,21.5,22\n")),
                arguments(
                        "a parameter and period a column",
                        new SmallTables()
                                .with(
                                        "plant_periods.csv",
                                        "node,capacity_0,production_cost_0,production cost t1\n007,5000,21.5,22\n")),
                arguments(
                        "tariffs with a column a period",
                        new SmallTables().with("arc_costs.csv", "arc,carrier,cost,0,1\n1,c2,5.5,6,\n2,c2,,,closed\n")),
                arguments(
                        "a spreadsheet's lock files",
                        new SmallTables().with("~$nodes.csv", "x").with("._arcs.csv", "x")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource({"quirksOfFiles", "quirksOfCells"})
    void readsLikeCleanTables(String quirk, SmallTables tables) throws IOException, InputException {
        assertEquals(
                SmallTables.freight(Scenarios.read(new SmallTables().writeTo(temp))),
                SmallTables.freight(Scenarios.read(tables.writeTo(temp))),
                quirk);
    }

    @Test
    void readsTheValuesOfCleanTables() throws IOException, InputException {
        LoadedScenario loaded = Scenarios.load(new SmallTables().writeTo(temp));
        Scenario scenario = loaded.scenario();
        assertEquals(List.of(), loaded.problems());
        assertEquals("3 nodes, 2 arcs, 1 plant, 2 markets, 2 carriers, 2 periods", Scenarios.describe(scenario));
        assertEquals(0.015, scenario.getHorizon().getDiscountRate());
        assertEquals(1.125, scenario.getNetwork().getArcs().get(1).getCost());
        assertFalse(scenario.getNetwork().getNodes().get(2).isSetX());
        assertEquals("007", scenario.getPlants().get(0).getNode().getId());
        assertFalse(scenario.getPlants().get(0).getPeriods().get(1).isSetCapacity());
        assertEquals(
                List.of(false, false, true),
                scenario.getCarriers().get(1).getTariffs().stream()
                        .map(Tariff::isClosed)
                        .toList());
    }

    @Test
    void takesTheUsersWordOnCodePageAndDecimalMark() throws IOException, InputException {
        Charset cyrillic = Charset.forName("windows-1251");
        Path folder = new SmallTables()
                .each(text -> text.replace("K\u00f6ln", "\u041E\u043C\u0441\u043A"), cyrillic)
                .with("plant_periods.csv", "node;period;capacity\n007;0;5.000\n")
                .writeTo(temp);
        LoadedScenario loaded = Scenarios.load(
                folder, new ReadOptions(Optional.of(cyrillic), Optional.of(ReadOptions.DecimalMark.COMMA)));
        assertEquals(
                "\u041E\u043C\u0441\u043A",
                loaded.scenario().getNetwork().getNodes().get(1).getId());
        assertEquals(
                5000, loaded.scenario().getPlants().get(0).getPeriods().get(0).getCapacity());
        assertEquals(
                1.125,
                loaded.scenario().getNetwork().getArcs().get(1).getCost(),
                "a table that shows its mark keeps it");
        assertEquals(List.of(), loaded.warnings());
    }

    @Test
    void takesMissingTablesFromABase() throws IOException, InputException {
        Scenario base = Scenarios.read(new SmallTables().writeTo(temp));
        String before = SmallTables.freight(base);
        SmallTables changed = edit("markets.csv", "3000", "3100");
        Scenario merged = Scenarios.loadOver(base, changed.writeTo(temp).resolve("markets.csv"), ReadOptions.DETECT)
                .scenario();
        assertEquals(SmallTables.freight(Scenarios.read(changed.writeTo(temp))), SmallTables.freight(merged));
        assertEquals(before, SmallTables.freight(base));
    }

    private static String continental(String text) {
        return text.replace(',', ';').replace('.', ',');
    }

    private static SmallTables all(UnaryOperator<String> change) {
        return new SmallTables().each(change, UTF_8);
    }

    private static SmallTables edit(String name, String old, String replacement) {
        return new SmallTables().edit(name, old, replacement);
    }
}
