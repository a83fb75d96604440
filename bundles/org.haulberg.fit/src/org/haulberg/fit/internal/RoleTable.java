package org.haulberg.fit.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.haulberg.fit.TableChoices;
import org.haulberg.io.headers.Role;
import org.haulberg.io.headers.RoleColumns;
import org.haulberg.io.internal.cells.Cell;
import org.haulberg.io.internal.cells.DataTable;
import org.haulberg.io.internal.cells.Faults;
import org.haulberg.io.internal.cells.Names;
import org.haulberg.io.internal.cells.Place;
import org.haulberg.io.internal.cells.Reading;
import org.haulberg.io.internal.cells.Row;
import org.haulberg.io.internal.sheets.SheetFile;
import org.haulberg.model.InputException;

/** An open table of the user's own, with a column for each role that was chosen or recognised. */
public final class RoleTable implements AutoCloseable {
    private static final int LISTED = 40;

    private final SheetFile file;
    private final Reading reading;
    private final DataTable data;
    private final List<Role> roles;
    private final RoleColumns columns;
    private final Set<Role> named;
    private final List<Condition> conditions = new ArrayList<>();

    private record Condition(int column, String value) {}

    private RoleTable(SheetFile file, Reading reading, List<Role> roles, TableChoices choices) throws InputException {
        this.file = file;
        this.reading = reading;
        this.roles = roles;
        Predicate<String> isHeader = name -> roles.stream().anyMatch(role -> role.fits(name))
                || choices.columns().values().stream().anyMatch(name::equalsIgnoreCase);
        data = LaneSheet.split(
                choices.sheet().isPresent() ? file.table(choices.sheet().get(), isHeader) : file.table(isHeader),
                isHeader,
                reading);
        if (data.names().isEmpty()) {
            throw whole().refuse("it is empty");
        }
        if (choices.sheet().isEmpty()) {
            warnOfLikeSheets(isHeader);
        }
        Map<Role, Integer> chosen = new EnumMap<>(Role.class);
        for (Role role : roles) {
            String header = choices.columns().get(role);
            if (header != null) {
                int column = header.isBlank() ? -1 : find(header);
                if (column >= 0 && chosen.containsValue(column)) {
                    throw whole().refuse("the column " + Names.quote(header) + " cannot have two roles");
                }
                chosen.put(role, column);
            }
        }
        named = chosen.keySet();
        columns = RoleColumns.recognise(data.names(), roles, chosen);
        for (String header : choices.where().keySet().stream().sorted().toList()) {
            conditions.add(
                    new Condition(find(header), choices.where().get(header).strip()));
        }
    }

    /** Opens a CSV file or a workbook, and finds its header. */
    public static RoleTable open(Path path, List<Role> roles, TableChoices choices) throws InputException {
        Reading reading = new Reading(path, choices.text());
        SheetFile file = new SheetFile(path, reading);
        try {
            return new RoleTable(file, reading, roles, choices);
        } catch (InputException refused) {
            file.close();
            throw refused;
        }
    }

    public List<String> sheetNames() {
        return file.sheetNames();
    }

    public DataTable data() {
        return data;
    }

    public RoleColumns columns() {
        return columns;
    }

    public Faults faults() {
        return reading.faults();
    }

    /** The file, or its sheet. */
    public Place whole() {
        return data.sheet().origin().whole();
    }

    /** Refuses the table, naming each of these roles that has no column. */
    public void require(List<Role> needed) throws InputException {
        List<Role> missing = needed.stream().filter(role -> !columns.has(role)).toList();
        if (!missing.isEmpty()) {
            throw data.place(data.header(), -1)
                    .refuse("no column was recognised for "
                            + missing.stream().map(Role::word).collect(Collectors.joining(", "))
                            + "; the headers are " + quoted(data.names()) + ". Name "
                            + (missing.size() == 1 ? "it" : "each") + " with --column "
                            + missing.get(0).word() + "=HEADER");
        }
    }

    /** Whether the user has named the column of a role. */
    public boolean isNamed(Role role) {
        return named.contains(role);
    }

    /** Whether a row has the values that the user asked for. */
    public boolean isChosen(Row row) {
        for (Condition condition : conditions) {
            if (!row.cell(condition.column()).text().equalsIgnoreCase(condition.value())) {
                return false;
            }
        }
        return true;
    }

    /** What the user asked for, such as "Service is 'Express'"; empty if nothing. */
    public String condition() {
        return conditions.stream()
                .map(one -> Names.shorten(data.names().get(one.column())) + " is " + Names.quote(one.value()))
                .collect(Collectors.joining(" and "));
    }

    /** Whether a row is the header again, as where exports were joined. */
    public boolean repeatsHeader(Row row) {
        List<Cell> header = data.header().cells();
        return row.cells().size() == header.size()
                && row.cells().subList(1, header.size()).equals(header.subList(1, header.size()));
    }

    /** A line for each role that was read, with its header and those passed over; and one for the sheet. */
    public List<String> mapping(List<Role> read) {
        List<String> lines = new ArrayList<>();
        if (sheetNames().size() > 1) {
            lines.add("sheet: " + Names.quote(data.sheet().origin().sheet()) + ", the only one read of "
                    + quoted(sheetNames()));
        }
        for (Role role : roles) {
            if (columns.has(role) && read.contains(role)) {
                List<String> others = columns.alternatives(role);
                lines.add(role.word() + ": " + Names.quote(columns.header(role))
                        + (role == Role.RATE ? ", for one unit of quantity" : "")
                        + (role == Role.FREIGHT ? ", for the whole row" : "")
                        + (others.isEmpty() ? "" : " (not " + quoted(others) + ")"));
            }
        }
        return lines;
    }

    /** Some texts of the user's in quotation marks, and how many more there are. */
    public static String quoted(List<String> texts, int most) {
        return texts.stream().limit(most).map(Names::quote).collect(Collectors.joining(", "))
                + (texts.size() > most ? " and " + (texts.size() - most) + " more" : "");
    }

    @Override
    public void close() throws InputException {
        file.close();
    }

    private static String quoted(List<String> texts) {
        return quoted(texts.stream().filter(text -> !text.isEmpty()).toList(), LISTED);
    }

    /** A workbook may have a sheet for each month or carrier. */
    private void warnOfLikeSheets(Predicate<String> isHeader) throws InputException {
        String own = data.sheet().origin().sheet();
        List<String> alike = new ArrayList<>();
        for (String sheet : sheetNames()) {
            if (!sheet.equals(own)
                    && LaneSheet.split(file.table(sheet, isHeader), isHeader, reading)
                            .names()
                            .equals(data.names())) {
                alike.add(sheet);
            }
        }
        if (!alike.isEmpty()) {
            faults().warning(
                            whole(),
                            "only this sheet was read, though " + quoted(alike) + (alike.size() > 1 ? " have" : " has")
                                    + " the same headers; put all rows on one sheet, or choose another with --sheet");
        }
    }

    /** Whether the user has chosen the rows by this column. */
    public boolean isFilteredBy(int column) {
        return conditions.stream().anyMatch(condition -> condition.column() == column);
    }

    private int find(String header) throws InputException {
        OptionalInt column = RoleColumns.find(data.names(), header);
        if (column.isEmpty()) {
            throw data.place(data.header(), -1)
                    .refuse("there is no column " + Names.quote(header) + "; "
                            + Names.nearest(header, data.names())
                                    .map(meant -> "did you mean " + Names.quote(meant) + "?")
                                    .orElse("the headers are " + quoted(data.names())));
        }
        return column.getAsInt();
    }
}
