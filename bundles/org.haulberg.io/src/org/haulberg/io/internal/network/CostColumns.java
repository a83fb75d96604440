package org.haulberg.io.internal.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.haulberg.io.internal.cells.Cell;
import org.haulberg.io.internal.cells.Names;
import org.haulberg.io.network.CostColumn;
import org.haulberg.model.InputException;
import org.haulberg.model.numbers.Numeral;

/** The columns of a link table that can be the cost, with the units that the source states for them. */
final class CostColumns {
    /** Lengths that are headed by their unit. */
    private static final Map<String, String> LENGTHS =
            Map.of("miles", "mile", "km", "km", "kilometres", "km", "kilometers", "km");

    private final NetworkTable links;
    private final LinkEnds ends;
    private final GmnsConfig config;
    private final List<CostColumn> all = new ArrayList<>();

    CostColumns(NetworkTable links, LinkEnds ends, GmnsConfig config) throws InputException {
        this.links = links;
        this.ends = ends;
        this.config = config;
        List<String> names = links.rows().names();
        for (int i = 0; i < names.size(); i++) {
            boolean other = i == ends.from()
                    || i == ends.to()
                    || Names.key(names.get(i))
                            .matches("|.*id|directed|dirflag|direction|dir|oneway|twoway|name|parent.*");
            if (!other
                    && links.sample(i)
                            .map(Cell::text)
                            .anyMatch(text -> Numeral.of(text).isNumber())) {
                all.add(describe(i));
            }
        }
    }

    List<CostColumn> all() {
        return all;
    }

    /** The column of a name, or of one that means the same, as distance does for length and time_ab for time. */
    int find(String name) throws InputException {
        int column = links.find(name) < 0 ? links.rows().column(name + "_ab") : links.find(name);
        List<String> names = links.rows().names();
        for (int i = 0; column < 0 && i < names.size(); i++) {
            String meaning =
                    LENGTHS.containsKey(Names.key(names.get(i))) ? "length" : TntpHeader.canonical(names.get(i));
            column = meaning.equals(TntpHeader.canonical(name)) ? i : -1;
        }
        if (column < 0 || column == ends.from() || column == ends.to()) {
            throw links.whole()
                    .refuse("the links have no column " + Names.quote(name)
                            + " to take the cost from; "
                            + (all.isEmpty() ? "no other has numbers" : "those with numbers are: ")
                            + all.stream()
                                    .map(each -> Names.shorten(each.label()))
                                    .collect(Collectors.joining(", ")));
        }
        return links.use(column);
    }

    /** The column for travel from the second node to the first: time_ba beside time_ab, or else the same one. */
    int backward(int column) {
        String name = links.rows().names().get(column);
        int twin = name.matches("(?i).+_ab") ? links.rows().column(name.replaceFirst("..$", "ba")) : -1;
        return twin < 0 ? column : links.use(twin);
    }

    CostColumn describe(int column) {
        String name = links.rows().names().get(column);
        String unit = Names.bracketed(name);
        if (unit.isEmpty() && ends.dialect() == LinkEnds.Dialect.AEQUILIBRAE && name.equals("distance")) {
            unit = "meter";
        }
        return new CostColumn(
                name.replaceFirst("\\s*\\(.*", ""),
                unit.isEmpty() ? LENGTHS.getOrDefault(Names.key(name), config.unitOf(name)) : unit);
    }
}
