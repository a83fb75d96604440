package org.haulberg.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.haulberg.model.InputException;
import org.haulberg.model.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each fault gives one problem, which names its file, its cell and its cause. */
class TableErrorsTest {
    @TempDir
    private Path temp;

    static Stream<Arguments> faultsInCells() {
        return Stream.of(
                arguments(
                        edit("arcs.csv", "7.25", "cheap"),
                        "arcs.csv, row 2, column cost: error: 'cheap' is not a number."),
                arguments(
                        edit("arcs.csv", "7.25", "NaN"), "arcs.csv, row 2, column cost: error: 'NaN' is not a number."),
                arguments(
                        edit("arcs.csv", "7.25", "1e999"), "arcs.csv, row 2, column cost: error: '1e999' is too large"),
                arguments(edit("arcs.csv", "7.25", "=2*3"), "arcs.csv, row 2, column cost: error: '=2*3' is a formula"),
                arguments(edit("arcs.csv", "7.25", ""), "arcs.csv, row 2, column cost: error: The cell is empty"),
                arguments(edit("arcs.csv", "7.25", "-1"), "arcs.csv, row 2, column cost: error: Arc 1: the cost is -1"),
                arguments(
                        edit("arcs.csv", "7.25", "7,25"),
                        "arcs.csv, row 2, column F: error: The row has 6 cells, but the header has 5"),
                arguments(
                        edit("arcs.csv", "yes", "both"),
                        "arcs.csv, row 2, column two_way: error: 'both' is neither yes nor no."),
                arguments(
                        edit("arcs.csv", ",3,", ",4,"),
                        "arcs.csv, row 3, column to: error: There is no node '4' in the table nodes."),
                arguments(
                        edit("arcs.csv", "two_way", "two_wya"),
                        "arcs.csv, row 1, column two_wya: error: The table arcs has no column 'two_wya'; did you mean two_way?"),
                arguments(
                        edit("arcs.csv", "two_way", "remark").edit("arcs.csv", "yes", "ok"),
                        "arcs.csv, row 1, column remark: warning: The column 'remark' was not read"),
                arguments(
                        edit("arcs.csv", "two_way", "Cost")
                                .edit("arcs.csv", "yes", "1")
                                .edit("arcs.csv", "no", "1"),
                        "arcs.csv, row 1, column cost: error: The column cost is there twice"),
                arguments(
                        edit("arcs.csv", "2,K", "\"2,K"),
                        "arcs.csv, row 3: error: A quotation mark opens a cell and is never closed."),
                arguments(
                        edit("arcs.csv", "2,K", "\"2\"x,K"),
                        "arcs.csv, row 3: error: Text follows a closing quotation mark"),
                arguments(
                        edit("nodes.csv", "3,,,no", "3,,,no\n3,,,"),
                        "nodes.csv, row 5, column node: error: The node '3' is already in row 4"),
                arguments(
                        edit("rivalry.csv", "c1,c2", "c1,C2"),
                        "rivalry.csv, row 2, column rival: error: There is no carrier 'C2'; did you mean 'c2'?"),
                arguments(
                        edit("rivalry.csv", "0.4", "17"),
                        "carriers.csv, row 3, column own_price_sensitivity: error: Carrier c2:"),
                arguments(
                        edit("horizon.csv", "0,2,1", "0,2,0.7"),
                        "horizon.csv, row 2, column step: error: Horizon: the step 0.7 does not divide"),
                arguments(
                        edit("horizon.csv", "0,2,1", "0,two,1"),
                        "horizon.csv, row 2, column end: error: 'two' is not a number."),
                arguments(
                        edit("horizon.csv", "periods", "weeks"),
                        "horizon.csv, row 2, column convention: error: 'weeks' is not a convention"),
                arguments(
                        edit("horizon.csv", "periods\n", "periods\n0,3,1,0,\n"),
                        "horizon.csv, row 3: error: The table horizon has one row only"),
                arguments(
                        edit("horizon.csv", "discount_rate", "discount rate (%)"),
                        "horizon.csv, row 1, column discount rate (%): error: A % in the header"));
    }

    static Stream<Arguments> faultsInLayout() {
        return Stream.of(
                arguments(
                        edit("market_periods.csv", "3,1", "3,2"),
                        "market_periods.csv, row 4, column period: error: Market 3 in period 2:"),
                arguments(
                        edit("market_periods.csv", "3,1", "3,0.5"),
                        "market_periods.csv, row 4, column period: error: '0.5' is not a whole number."),
                arguments(
                        edit("market_periods.csv", "3,1", "007,1"),
                        "market_periods.csv, row 4, column node: error: There is no market '007'"),
                arguments(
                        edit("market_periods.csv", "4697", "\"4,697\""),
                        "market_periods.csv, row 2, column potential_demand: warning: '4,697' can mean 4697 or 4.697"),
                arguments(
                        with("market_periods.csv", "node;period;potential_demand\n3;1;1.900\n"),
                        "market_periods.csv, row 2, column potential_demand: error: '1.900' is ambiguous"),
                arguments(
                        with("market_periods.csv", "node,1,2\n3,900,800\n"),
                        "market_periods.csv, row 2, column 2: error: Market 3 in period 2:"),
                arguments(
                        with("plant_periods.csv", "node,0,1\n007,900,800\n"),
                        "plant_periods.csv, row 1: error: The period columns are ambiguous"),
                arguments(
                        with("plant_periods.csv", "node,parameter,0\n007,capacity,900\n007,holding_cost,-1\n"),
                        "plant_periods.csv, row 3, column 0: error: Plant 007 in period 0:"),
                arguments(
                        edit("plant_periods.csv", "007,1", "007,0"),
                        "plant_periods.csv, row 3, column production_cost: error: The production_cost of plant 007 in period 0 is given twice"),
                arguments(
                        edit("plants.csv", "007", "7"),
                        "plants.csv, row 2, column node: warning: '7' was read as the node '007'"),
                arguments(
                        edit("nodes.csv", "3,,,no", "3,,,no\n07,,,").edit("arcs.csv", "1,007", "1,7"),
                        "arcs.csv, row 2, column from: error: '7' is ambiguous"),
                arguments(edit("routes.csv", ">3", ">>3"), "routes.csv, row 2, column route: error: The route"),
                arguments(
                        edit("routes.csv", ">3", ">007"),
                        "routes.csv, row 2, column route: error: The route passes the node '007' twice"),
                arguments(with("rivalry.csv", "c1,c2,0.4\n"), "rivalry.csv, row 1: error: There is no header"),
                arguments(
                        with("rivalry.csv", "carrier,rival\nc1,c2\n"),
                        "rivalry.csv, row 1, column cross_price_sensitivity: error: The column cross_price_sensitivity is missing."),
                arguments(with("plants.csv", ""), "plants.csv, row 1: error: There is no header"),
                arguments(new SmallTables().without("plants.csv"), "error: The table plants.csv is missing."),
                arguments(
                        with("rivalries.csv", "").without("rivalry.csv"),
                        "rivalries.csv: error: No table is called 'rivalries'; did you mean rivalry?"),
                arguments(with("routes.csv", ""), "routes.csv: warning: The table is empty"),
                arguments(
                        edit("nodes.csv", "3,,,no", "3,,,no\nTotal,1.5,2,"),
                        "nodes.csv, row 5, column node: warning: This row was read as a node"),
                arguments(
                        with("routes.csv", "route\nK\u00c3\u00b6ln\nK\u00f6ln\n".getBytes(StandardCharsets.ISO_8859_1)),
                        "routes.csv, line 3: error: The file is UTF-8 but for this line"),
                arguments(with("sales.csv", ""), "sales.csv: warning: No table is called 'sales', so it was not read."),
                arguments(
                        with("routes.tsv", "route\n"),
                        "routes.tsv: error: This and routes.csv are both the table routes"),
                arguments(
                        with("routes.csv", "route\n007>K\u00f6ln>3\n".getBytes(StandardCharsets.ISO_8859_1)),
                        "routes.csv, line 2: warning: The file is not UTF-8"),
                arguments(with("routes.csv", "PK\3\4"), "routes.csv: error: This is a workbook or an archive"),
                arguments(
                        with("scenario.csv", "format_version,colour\n99,red\n").without("arcs.csv"),
                        "scenario.csv, row 2, column format_version: error: The tables are in format version 99"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource({"faultsInCells", "faultsInLayout"})
    void namesTheCellAndTheCause(SmallTables tables, String expected) throws IOException {
        List<String> problems = problems(tables);
        assertEquals(1, problems.size(), problems::toString);
        assertTrue(problems.get(0).contains(expected), problems.get(0));
    }

    @Test
    void reportsAllErrorsAtOnce() throws IOException {
        List<String> places = problems(edit("arcs.csv", "7.25", "x")
                        .edit("plants.csv", "6000", "many")
                        .edit("plants.csv", "3.8", "-3")
                        .edit("rivalry.csv", "c1,", "c9,"))
                .stream()
                .map(line -> line.substring(0, line.indexOf(':')))
                .toList();
        assertEquals(
                List.of(
                        "arcs.csv, row 2, column cost",
                        "plants.csv, row 2, column capacity",
                        "rivalry.csv, row 2, column carrier",
                        "plants.csv, row 2, column holding_cost"),
                places);
    }

    @Test
    void countsErrorsBeyondAThousand() throws IOException {
        List<String> problems = problems(with("routes.csv", "route\n" + "nowhere\n".repeat(1500)));
        assertEquals(1001, problems.size());
        assertTrue(problems.get(1000).endsWith("500 more errors not listed."), problems.get(1000));
    }

    @Test
    void stopsAtALimit() throws IOException {
        String carriers = IntStream.rangeClosed(0, (int) Limits.TENDER_CARRIERS.max())
                .mapToObj(i -> "c" + i + ",20\n")
                .collect(Collectors.joining());
        assertEquals(
                List.of("carriers.csv, row " + (Limits.TENDER_CARRIERS.max() + 2) + ": error: "
                        + Limits.TENDER_CARRIERS.refusal()),
                problems(with("carriers.csv", "carrier,own_price_sensitivity\n" + carriers)));
        assertTrue(problems(with("routes.csv", "route\n" + "x".repeat(2 << 20)))
                .get(0)
                .contains("beyond the limit"));
    }

    private List<String> problems(SmallTables tables) throws IOException {
        Path folder = tables.writeTo(temp);
        try {
            return SmallTables.lines(Scenarios.load(folder).problems(), folder);
        } catch (InputException refused) {
            return SmallTables.lines(refused.problems(), folder);
        }
    }

    private static SmallTables edit(String name, String old, String replacement) {
        return new SmallTables().edit(name, old, replacement);
    }

    private static SmallTables with(String name, String text) {
        return new SmallTables().with(name, text);
    }

    private static SmallTables with(String name, byte[] bytes) {
        return new SmallTables().with(name, bytes);
    }
}
