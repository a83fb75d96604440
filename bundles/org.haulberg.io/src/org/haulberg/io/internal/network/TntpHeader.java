package org.haulberg.io.internal.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.haulberg.io.internal.cells.Names;
import org.haulberg.io.network.CostColumn;

/** The columns of a TNTP file's links. Published files spell them in many ways, or do not name them at all. */
record TntpHeader(List<CostColumn> columns) {
    static final String FROM = "init_node";
    static final String TO = "term_node";
    /** The format's own order, which holds where a file names no columns. */
    static final TntpHeader STANDARD = new TntpHeader(
            Stream.of(FROM, TO, "capacity", "length", "free_flow_time", "b", "power", "speed", "toll", "link_type")
                    .map(name -> new CostColumn(name, ""))
                    .toList());

    private static final int MAX_LENGTH = 2000;
    private static final Map<String, Set<String>> SPELLINGS = Map.of(
            FROM,
            Set.of("initnode", "init", "initialnode", "tail", "tailnode", "from", "fromnode", "fromnodeid", "anode"),
            TO,
            Set.of("termnode", "term", "terminalnode", "head", "headnode", "to", "tonode", "tonodeid", "bnode"),
            "capacity",
            Set.of("capacity", "totalcapacity", "cap"),
            "length",
            Set.of("length", "distance", "len"),
            "free_flow_time",
            Set.of("freeflowtime", "fftt", "fft", "ftime", "fftime", "freeflowtraveltime"),
            "b",
            Set.of("b", "alpha"),
            "power",
            Set.of("power", "beta"),
            "speed",
            Set.of("speed", "speedlimit", "ffspeed"),
            "link_type",
            Set.of("linktype", "type"));
    private static final Pattern NAME = Pattern.compile(
            "(?i)((?:init|term|tail|head|from|to) node|free[ -]flow (?:travel )?time|speed limit|link type"
                    + "|total capacity|(?:ff|critical) speed|[^\\s,;(\"]+)(?:\\s*\\(([^)]*)\\))?");

    /** The header that a line is, if it names both ends of a link as columns, or several known columns after them. */
    static Optional<TntpHeader> parse(String line) {
        String text = line.substring(0, Math.min(line.length(), MAX_LENGTH)).replaceFirst("^[~#\\s]+", "");
        List<CostColumn> columns = new ArrayList<>();
        boolean tabbed = text.split("\t").length > 2;
        for (String cell : tabbed
                ? text.split("\t| {2,}")
                : NAME.matcher(text).results().map(found -> found.group()).toArray(String[]::new)) {
            if (!Names.key(cell).isEmpty()) {
                columns.add(new CostColumn(canonical(cell), Names.bracketed(cell)));
            }
        }
        TntpHeader header = new TntpHeader(columns);
        long known = columns.stream()
                .map(CostColumn::name)
                .filter(SPELLINGS::containsKey)
                .distinct()
                .count();
        boolean ends = header.indexOf(FROM) >= 0 && header.indexOf(TO) == header.indexOf(FROM) + 1;
        if (ends || known > 2 && header.indexOf(FROM) >= 0 && header.indexOf(TO) >= 0 && 2 * known > columns.size()) {
            return Optional.of(header);
        }
        if (tabbed && columns.size() > 2 && (header.indexOf("length") >= 2 || header.indexOf("capacity") >= 2)) {
            columns.set(0, new CostColumn(FROM, ""));
            columns.set(1, new CostColumn(TO, ""));
            return Optional.of(header);
        }
        return Optional.empty();
    }

    /** The format's name for a column, or else the given one in lower case. */
    static String canonical(String name) {
        String key = Names.key(name);
        for (Map.Entry<String, Set<String>> spelling : SPELLINGS.entrySet()) {
            if (spelling.getValue().contains(key)) {
                return spelling.getKey();
            }
        }
        return name.replaceFirst("\\s*\\(.*", "")
                .replace(";", "")
                .strip()
                .toLowerCase(Locale.ROOT)
                .replace(' ', '_');
    }

    int indexOf(String name) {
        return columns.stream().map(column -> Names.key(column.name())).toList().indexOf(Names.key(canonical(name)));
    }

    /** This header, with the units that only the file's original header states. */
    TntpHeader withUnitsOf(TntpHeader original) {
        return new TntpHeader(columns.stream()
                .map(column -> column.unit().isEmpty() && original.indexOf(column.name()) >= 0
                        ? new CostColumn(
                                column.name(),
                                original.columns
                                        .get(original.indexOf(column.name()))
                                        .unit())
                        : column)
                .toList());
    }
}
