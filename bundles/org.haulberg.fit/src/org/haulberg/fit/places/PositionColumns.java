package org.haulberg.fit.places;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.haulberg.fit.internal.RoleTable;
import org.haulberg.io.headers.Role;
import org.haulberg.io.internal.cells.Cell;
import org.haulberg.io.internal.cells.DataTable;
import org.haulberg.io.internal.cells.Degrees;
import org.haulberg.io.internal.cells.Names;
import org.haulberg.io.internal.cells.Row;

/** Reads the position in a row of a list of places: from two columns, or from one that holds both numbers. */
final class PositionColumns {
    private static final Pattern PAIR = Pattern.compile("\\(?([^,;]{1,40})[,;] ?([^,;)]{1,40})\\)?");
    private static final Pattern POINT = Pattern.compile("(?i)POINT ?\\((\\S{1,40}) (\\S{1,40})\\)");

    private final RoleTable table;
    private final int latitude;
    private final int longitude;

    PositionColumns(RoleTable table) {
        this.table = table;
        DataTable data = table.data();
        int north = table.columns().has(Role.LATITUDE) ? table.columns().column(Role.LATITUDE) : data.column("y");
        int east = table.columns().has(Role.LONGITUDE) ? table.columns().column(Role.LONGITUDE) : data.column("x");
        boolean apart = north >= 0 && east >= 0;
        int both = data.column("coordinates", "lat long", "lat lon", "lat lng", "gps", "geometry", "wkt");
        latitude = apart ? north : both;
        longitude = apart ? east : both;
    }

    boolean exist() {
        return latitude >= 0;
    }

    boolean include(int column) {
        return column == latitude || column == longitude;
    }

    /** Nothing for a place that a geocoder did not find: it leaves an error, a word or two zeros. A fault is recorded. */
    Optional<Position> read(Row row) {
        if (isMissing(row.cell(latitude)) && isMissing(row.cell(longitude))) {
            return Optional.empty();
        }
        List<String> texts = texts(row);
        double north = sided(Degrees.latitude(texts.get(0)), latitude, "s|south");
        double east = sided(Degrees.longitude(texts.get(1)), longitude, "w|west");
        if (Double.isNaN(north + east)) {
            boolean first = Double.isNaN(north);
            table.faults()
                    .error(
                            table.data().place(row, first ? latitude : longitude),
                            Degrees.refusal(texts.get(first ? 0 : 1), first));
        }
        return north == 0 && east == 0 ? Optional.empty() : Optional.of(new Position(north, east));
    }

    private List<String> texts(Row row) {
        String text = row.cell(latitude).text();
        if (latitude != longitude) {
            return List.of(text, row.cell(longitude).text());
        }
        Matcher point = POINT.matcher(text);
        Matcher pair = PAIR.matcher(text);
        if (point.matches()) {
            return List.of(point.group(2), point.group(1));
        }
        // "41,88" is one number with a decimal comma.
        return pair.matches() && !text.matches("-?\\d+,\\d+")
                ? List.of(pair.group(1).strip(), pair.group(2).strip())
                : List.of(text, "");
    }

    /** Under a header such as "Longitude (W)", degrees count westwards. */
    private double sided(double degrees, int column, String negativeSide) {
        return Names.key(Names.bracketed(table.data().names().get(column))).matches(negativeSide)
                ? -Math.abs(degrees)
                : degrees;
    }

    private static boolean isMissing(Cell cell) {
        return DataTable.isMissing(cell) || Names.key(cell.text()).matches("na|none|notfound");
    }
}
