package org.haulberg.io.internal.network;

import java.util.Locale;
import java.util.Optional;
import org.haulberg.io.internal.cells.Cell;
import org.haulberg.io.internal.cells.DataTable;
import org.haulberg.io.internal.cells.Faults;
import org.haulberg.io.internal.cells.Names;
import org.haulberg.io.internal.cells.Row;
import org.haulberg.model.InputException;
import org.haulberg.model.numbers.YesOrNo;

/**
 * Which way each link of a table can be travelled. A flag such as GMNS's {@code directed} decides. Where it is empty
 * or missing, a signed column does: AequilibraE's {@code direction}, or {@code dir_flag} as osm2gmns defines it. Beside
 * {@code directed}, the signs of {@code dir_flag} describe only the geometry, as GMNS defines it.
 */
final class Directions {
    /** From the first node to the second, the other way, or both. */
    enum Way {
        FORWARD,
        BACKWARD,
        BOTH
    }

    private final DataTable links;
    private final Faults faults;
    private final boolean directedIfEmpty;
    private final int flag;
    private final boolean flagMeansTwoWay;
    private final int sign;
    private final boolean isDirFlag;
    private final boolean signIsGeometry;
    private int unstated;
    private int reversed;

    Directions(NetworkTable table, boolean directedIfEmpty, Faults faults) throws InputException {
        links = table.rows();
        this.faults = faults;
        this.directedIfEmpty = directedIfEmpty;
        int oneWay = table.column("directed", "one_way");
        flagMeansTwoWay = oneWay < 0;
        flag = flagMeansTwoWay ? table.column("two_way", "bidirectional") : oneWay;
        int named = table.find("direction", "dir");
        // Elsewhere, a column of that name holds points of the compass.
        boolean signed =
                named >= 0 && table.sample(named).anyMatch(cell -> signOf(cell).isPresent());
        isDirFlag = !signed;
        sign = table.use(signed ? named : table.find("dir_flag"));
        signIsGeometry = isDirFlag && table.find("directed") >= 0;
    }

    Way of(Row row) {
        Way way = DataTable.isMissing(row.cell(flag)) ? bySign(row) : byFlag(row);
        reversed += way == Way.BACKWARD ? 1 : 0;
        return way;
    }

    void report(NetworkDraft draft) {
        if (unstated > 0) {
            draft.remark(Names.count(unstated, "link") + " with no value for directed, read as "
                    + (directedIfEmpty ? "one-way" : "two-way"));
        }
        if (reversed > 0) {
            draft.remark(
                    Names.count(reversed, "link") + " marked -1, read as one-way from the second node to the first");
        }
    }

    private Way byFlag(Row row) {
        if (!flagMeansTwoWay && signOf(row.cell(flag)).equals(Optional.of(Way.BACKWARD))) {
            // OpenStreetMap's oneway=-1.
            return Way.BACKWARD;
        }
        Optional<Boolean> set = YesOrNo.read(row.cell(flag).text());
        if (set.isEmpty()) {
            faults.error(links.place(row, flag), Names.quote(row.cell(flag).text()) + " is neither true nor false");
        }
        return set.orElse(true) == flagMeansTwoWay ? Way.BOTH : Way.FORWARD;
    }

    private Way bySign(Row row) {
        Cell cell = row.cell(sign);
        Way way = signOf(cell).orElse(null);
        if (way == null && !DataTable.isMissing(cell)) {
            faults.error(
                    links.place(row, sign),
                    Names.quote(cell.text()) + " is not a direction; write 1, 0 for both ways, or -1");
        } else if (way == Way.BOTH || way != null && !signIsGeometry && (directedIfEmpty || !isDirFlag)) {
            return way;
        }
        unstated++;
        return directedIfEmpty ? Way.FORWARD : Way.BOTH;
    }

    private static Optional<Way> signOf(Cell cell) {
        return switch (cell.text().toLowerCase(Locale.ROOT).replaceAll("(?<=\\p{L})[ _-]", "")) {
            case "1", "+1", "1.0", "oneway", "forward", "ft", "ab" -> Optional.of(Way.FORWARD);
            case "0", "0.0", "twoway", "both", "bothways", "bidirectional", "b" -> Optional.of(Way.BOTH);
            case "-1", "-1.0", "backward", "reverse", "tf", "ba" -> Optional.of(Way.BACKWARD);
            default -> Optional.empty();
        };
    }
}
