package org.haulberg.fit.rates;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.haulberg.figures.Numbers;
import org.haulberg.fit.internal.AmountColumn;
import org.haulberg.fit.internal.PlaceColumns;
import org.haulberg.fit.internal.RoleTable;
import org.haulberg.fit.internal.StatedUnits;
import org.haulberg.fit.internal.UnitColumn;
import org.haulberg.io.headers.RateMatrix;
import org.haulberg.io.headers.Role;
import org.haulberg.io.headers.RoleColumns;
import org.haulberg.io.headers.TotalRows;
import org.haulberg.io.internal.cells.Cell;
import org.haulberg.io.internal.cells.DataTable;
import org.haulberg.io.internal.cells.Names;
import org.haulberg.io.internal.cells.NumberReader;
import org.haulberg.io.internal.cells.Place;
import org.haulberg.io.internal.cells.Row;
import org.haulberg.model.InputException;
import org.haulberg.model.Limits;
import org.haulberg.model.columns.ScenarioColumn;

/** Reads the quotes of a card that is a list of lanes, or a matrix of plants and markets. */
final class CardReader {
    /** The margins of a transportation tableau. */
    private static final Set<String> MARGINS = Set.of("supply", "capacity", "demand", "average");

    private final RoleTable table;
    private final DataTable data;
    private final Optional<RateMatrix> matrix;
    private final List<Integer> rateColumns;
    private final NumberReader numbers;
    private final AmountColumn listed;
    private final PlaceColumns places;
    private final Set<String> margins = new LinkedHashSet<>();
    private final UnitColumn money;
    private final UnitColumn quantity;
    private final List<Quote> quotes = new ArrayList<>();
    private final Tally texts = new Tally();
    private final Tally zeros = new Tally();
    private int blanks;

    /** Counts cells of one kind, for a warning at the first. */
    private static final class Tally {
        private Place first;
        private String text;
        private int count;

        void add(Place place, Cell cell) {
            if (count++ == 0) {
                first = place;
                text = cell.text();
            }
        }
    }

    CardReader(RoleTable table, Set<Role> chosen) throws InputException {
        this.table = table;
        data = table.data();
        matrix = !chosen.isEmpty() ? Optional.empty() : RateMatrix.of(data.names());
        Role rate = rateRole(table.columns());
        if (matrix.isEmpty()) {
            table.require(List.of(Role.ORIGIN, Role.DESTINATION));
            requireRateColumn(rate);
            if (!chosen.contains(Role.RATE)) {
                requireOneRateColumn(rate);
            }
        }
        rateColumns = matrix.map(form -> form.rateColumns().stream()
                        .filter(column -> !isMargin(data.names().get(column)))
                        .toList())
                .orElse(List.of(table.columns().column(rate)));
        numbers = data.numbers(rateColumns.stream().mapToInt(Integer::intValue).toArray());
        String header = table.columns().header(rate);
        listed = matrix.isPresent()
                ? null
                : new AmountColumn(
                        data,
                        numbers,
                        rateColumns.get(0),
                        StatedUnits.of(header, Optional.empty()).quantity());
        places = new PlaceColumns(table);
        money = UnitColumn.ofMoney(table, header);
        quantity = UnitColumn.ofQuantity(table);
    }

    /** The role of the column that holds a list's rates. */
    static Role rateRole(RoleColumns columns) {
        return Stream.of(Role.RATE, Role.PRICE, Role.FREIGHT)
                .filter(columns::has)
                .findFirst()
                .orElse(Role.RATE);
    }

    List<Quote> read() throws InputException {
        data.forEach(row -> {
            if (table.isChosen(row) && !table.repeatsHeader(row) && !isMargin(row)) {
                for (int column : rateColumns) {
                    add(row, column);
                }
            }
        });
        table.faults().throwIfErrors();
        if (quotes.isEmpty()) {
            throw table.whole()
                    .refuse("it has no rates" + (table.condition().isEmpty() ? "" : " where " + table.condition())
                            + ". It was read so: " + String.join("; ", mapping())
                            + ". Name other columns with --column ROLE=HEADER");
        }
        if (texts.count > 0) {
            table.faults()
                    .warning(
                            texts.first,
                            Names.quote(texts.text) + " is not a number, so that lane was left out"
                                    + (texts.count > 1
                                            ? ", and " + Numbers.fixed(texts.count - 1, 0) + " more like it"
                                            : ""));
        }
        if (zeros.count > 0) {
            table.faults()
                    .warning(
                            zeros.first,
                            "a rate of 0 makes a lane free, and " + Numbers.count(zeros.count, "lane")
                                    + (zeros.count > 1 ? " have" : " has")
                                    + " it; leave the cell empty where there is no lane");
        }
        if (!margins.isEmpty()) {
            table.faults()
                    .warning(
                            table.whole(),
                            RoleTable.quoted(List.copyOf(margins), margins.size())
                                    + " was taken for no place, so its figures were not read");
        }
        return matrix.isPresent() || places.namesakes().isEmpty() ? quotes : withRegions();
    }

    private List<Quote> withRegions() {
        List<String> names = places.names();
        return quotes.stream()
                .map(quote -> new Quote(
                        names.get(places.origin(quote.row())),
                        names.get(places.destination(quote.row())),
                        quote.carrier(),
                        quote.rate(),
                        quote.row()))
                .toList();
    }

    private boolean isMargin(Row row) {
        boolean total =
                TotalRows.isLabel(row.cell(0).text()) && row.cells().stream().anyMatch(Cell::isEmpty);
        return (matrix.isPresent() || total)
                && isMargin(
                        row.cell(matrix.map(RateMatrix::placeColumn).orElse(0)).text());
    }

    /** Whether a name is that of a sum or a limit, which is then noted. */
    private boolean isMargin(String name) {
        boolean margin = TotalRows.isLabel(name) || MARGINS.contains(Names.key(name));
        if (margin) {
            margins.add(name);
        }
        return margin;
    }

    /** Whether it is a matrix whose corner does not say which places are the plants. */
    boolean mayBeTransposed() {
        return matrix.filter(form ->
                        !form.marketsInRows() && !Role.ORIGIN.fits(data.names().get(form.placeColumn())))
                .isPresent();
    }

    /** The columns that name neither a lane, a carrier nor a rate. */
    List<Integer> otherColumns() {
        List<Integer> read = matrix.map(form -> List.of(form.placeColumn()))
                .orElse(List.of(
                        table.columns().column(Role.ORIGIN), table.columns().column(Role.DESTINATION)));
        return IntStream.range(0, data.names().size())
                .filter(column -> !read.contains(column) && !rateColumns.contains(column) && column != carrierColumn())
                .boxed()
                .toList();
    }

    List<String> mapping() {
        List<String> lines = new ArrayList<>();
        if (matrix.isPresent()) {
            lines.addAll(table.mapping(List.of()));
            lines.add("a matrix, with the rates for one unit to or from "
                    + RoleTable.quoted(
                            rateColumns.stream().map(data.names()::get).toList(), 5));
        } else {
            lines.addAll(table.mapping(List.of(Role.ORIGIN, Role.DESTINATION, Role.CARRIER)));
            lines.add("rate: " + Names.quote(data.names().get(rateColumns.get(0))) + ", for one unit of quantity");
        }
        List<String> unread = otherColumns().stream()
                .map(data.names()::get)
                .filter(name -> !name.isEmpty())
                .toList();
        if (!unread.isEmpty()) {
            lines.add("not added to the rate: " + RoleTable.quoted(unread, unread.size()));
        }
        places.namesakes().ifPresent(lines::add);
        if (!table.condition().isEmpty()) {
            lines.add("rows: only those where " + table.condition());
        }
        if (blanks > 0) {
            lines.add("no lane: " + Numbers.count(blanks, "cell") + " without a rate");
        }
        return lines;
    }

    StatedUnits units() {
        int column = matrix.map(RateMatrix::placeColumn).orElse(rateColumns.get(0));
        StatedUnits stated =
                StatedUnits.of(data.names().get(column), numbers.currency(matrix.isPresent() ? -1 : column));
        return new StatedUnits(money.orElse(stated.money()), quantity.orElse(matrix.isPresent() ? "" : listed.unit()));
    }

    private void requireRateColumn(Role rate) throws InputException {
        List<String> others = IntStream.range(0, data.names().size())
                .filter(column -> !table.columns().columns().containsValue(column))
                .mapToObj(data.names()::get)
                .toList();
        if (!table.columns().has(rate) && others.size() > 1) {
            throw data.place(data.header(), -1)
                    .refuse(
                            "no column was recognised as a rate for one unit of quantity; the other headers are "
                                    + RoleTable.quoted(others, others.size())
                                    + ". If they are weight bands, months or carriers, read one at a time with --column rate=HEADER");
        }
        table.require(List.of(rate));
    }

    /** Of Rate and Minimum rate the first is meant; of Standard rate and Express rate, either may be. */
    private void requireOneRateColumn(Role rate) throws InputException {
        String header = table.columns().header(rate);
        List<String> alike = data.names().stream()
                .filter(other -> rate.rank(other) == rate.rank(header))
                .toList();
        if (alike.size() > 1) {
            throw data.place(data.header(), -1)
                    .refuse("there are rates in several columns: " + RoleTable.quoted(alike, alike.size())
                            + "; choose one with --column rate=HEADER");
        }
    }

    private int carrierColumn() {
        return matrix.map(RateMatrix::carrierColumn).orElse(table.columns().column(Role.CARRIER));
    }

    private void add(Row row, int column) throws InputException {
        Cell cell = row.cell(column);
        double rate =
                matrix.isPresent() ? numbers.readIfNumber(cell, -1, () -> data.place(row, column)) : listed.read(row);
        if (Double.isNaN(rate)) {
            if (RateMatrix.meansNoLane(cell) || cell.text().equalsIgnoreCase(ScenarioColumn.CLOSED)) {
                blanks++;
            } else {
                texts.add(data.place(row, column), cell);
            }
            return;
        }
        String first = name(
                row, matrix.map(RateMatrix::placeColumn).orElse(table.columns().column(Role.ORIGIN)));
        String second = matrix.isPresent()
                ? data.names().get(column)
                : name(row, table.columns().column(Role.DESTINATION));
        if (rate < 0) {
            table.faults().error(data.place(row, column), "a rate cannot be below 0");
        } else if (rate == 0 && !first.equals(second)) {
            zeros.add(data.place(row, column), cell);
        }
        if (matrix.isEmpty()) {
            places.origin(row);
            places.destination(row);
        }
        money.check(row);
        quantity.check(row);
        table.whole().require(Limits.ROWS, quotes.size() + 1L);
        boolean reversed = matrix.filter(RateMatrix::marketsInRows).isPresent();
        String carrier = carrierColumn() < 0 ? "" : name(row, carrierColumn());
        quotes.add(new Quote(reversed ? second : first, reversed ? first : second, carrier, rate, row));
    }

    private String name(Row row, int column) {
        Cell cell = row.cell(column);
        if (cell.isEmpty() || cell.defect() != null) {
            table.faults()
                    .error(
                            data.place(row, column),
                            cell.isEmpty() ? "the row has a rate, but this cell is empty" : cell.defect());
        }
        return cell.text();
    }
}
