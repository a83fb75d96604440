package org.haulberg.io.internal.network;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.haulberg.io.internal.cells.Faults;
import org.haulberg.io.internal.cells.Names;
import org.haulberg.io.internal.cells.Place;
import org.haulberg.io.internal.cells.Reading;
import org.haulberg.io.internal.cells.TextFile;
import org.haulberg.io.network.CostColumn;
import org.haulberg.io.network.NetworkOptions;
import org.haulberg.model.InputException;
import org.haulberg.model.Limits;
import org.haulberg.model.network.Arc;
import org.haulberg.model.network.Node;
import org.haulberg.model.text.Numbers;

/** Reads a TNTP network file: metadata in angle brackets, comments after a tilde, then one directed link a line. */
public final class TntpLinks implements LinkSource {
    private static final Pattern METADATA = Pattern.compile("<([^>]*)>(.*)");
    private static final Pattern QUOTED_SEPARATOR = Pattern.compile("[^\"]*+(\"[^\",; ]*+\"[^\"]*+)*+\"[^\"]*+\"");

    private final TextFile file;
    private final Faults faults;
    private final Map<String, Integer> counts = new HashMap<>();
    private TntpHeader header;
    private TntpHeader original;
    private int firstLink;
    private int width;
    private int strangeHeader;
    private int links;
    private boolean uneven;
    private boolean padded;

    public TntpLinks(Path path, Reading reading) throws InputException {
        faults = reading.faults();
        file = TextFile.open(path, Limits.FILE_BYTES.max(), reading.options(), faults);
        TntpLines.scan(file, this::readPreamble);
        if (firstLink == 0) {
            throw Place.of(path)
                    .refuse(
                            "there are no links here; a TNTP network has a line for each, which begins with two node numbers");
        }
        TntpHeader named = header != null ? header : original != null ? original : TntpHeader.STANDARD;
        header = new TntpHeader(named.withUnitsOf(original == null ? named : original).columns().stream()
                .limit(width)
                .toList());
        if (header.indexOf(TntpHeader.FROM) < 0 || header.indexOf(TntpHeader.TO) < 0) {
            throw Place.line(path, firstLink).refuse("the line has fewer values than the header has columns");
        }
        if (named == TntpHeader.STANDARD && strangeHeader == width) {
            throw Place.line(path, firstLink)
                    .refuse(
                            "the header above this line does not say which columns are the link's ends; call them init_node and term_node");
        }
        if (named == TntpHeader.STANDARD) {
            faults.warning(
                    Place.line(path, firstLink),
                    "no header names the columns, so they were taken in the format's order: "
                            + labels(header.columns()));
        }
    }

    @Override
    public List<CostColumn> costColumns() {
        return header.columns().stream()
                .filter(column ->
                        !column.name().equals(TntpHeader.FROM) && !column.name().equals(TntpHeader.TO))
                .toList();
    }

    @Override
    public void read(NetworkDraft draft, NetworkOptions options) throws InputException {
        int cost = header.indexOf(options.costColumn());
        if (cost < 0 || !costColumns().contains(header.columns().get(cost))) {
            throw Place.of(file.path())
                    .refuse("the links have no column " + Names.quote(options.costColumn())
                            + " to take the cost from; they have: " + labels(costColumns()));
        }
        if (!options.uses().isEmpty()) {
            throw Place.of(file.path()).refuse("TNTP links have no allowed uses to filter by; only GMNS links do");
        }
        CostColumn chosen = header.columns().get(cost);
        draft.describe("TNTP", Names.stem(file.path()).replaceFirst("(?i)(?<=.)_net$", ""), chosen);
        int[] columns = {header.indexOf(TntpHeader.FROM), header.indexOf(TntpHeader.TO), cost};
        TntpLines.scan(file, (line, number) -> {
            if (number >= firstLink && !TntpLines.isComment(line) && !line.startsWith("<")) {
                if (QUOTED_SEPARATOR.matcher(line.split("~", 2)[0]).lookingAt()) {
                    throw Place.line(file.path(), number)
                            .refuse(
                                    "a quoted value holds a comma or a space, as in a table; begin the file with a header such as from,to,length");
                }
                readLink(TntpLines.values(line, width), number, columns, draft);
            }
            return true;
        });
        applyMetadata(draft);
        List<CostColumn> others =
                costColumns().stream().filter(column -> !column.equals(chosen)).toList();
        if (!others.isEmpty()) {
            draft.leaveOut("Link columns: " + labels(others));
        }
    }

    private boolean readPreamble(String line, int number) throws InputException {
        Matcher metadata = METADATA.matcher(line);
        List<String> values = TntpLines.values(line);
        if (metadata.matches()) {
            readMetadata(Names.key(metadata.group(1)), metadata.group(2), number);
        } else if (!TntpLines.isComment(line)
                && values.size() >= 2
                && Numbers.parse(values.get(0)).isPresent()) {
            firstLink = number;
            width = values.size();
        } else if (line.matches("(?i)origin\\s+\\d+.*") || line.matches("(?i)[~\\s]*node\\w*\\W+x\\w*\\W+y.*")) {
            throw Place.line(file.path(), number)
                    .refuse(
                            "this is a file of trips or of nodes, not of links; name the network file, which usually ends in _net.tntp");
        } else {
            Optional<TntpHeader> named = TntpHeader.parse(line);
            header = named.orElse(header);
            strangeHeader = named.isEmpty() && !TntpLines.isComment(line) ? values.size() : 0;
            if (named.isEmpty() && !TntpLines.isComment(line) && header != null && !values.isEmpty()) {
                firstLink = number;
                width = Math.max(values.size(), header.columns().size());
            }
        }
        return firstLink == 0;
    }

    private void readMetadata(String key, String value, int line) {
        if (key.equals("originalheader")) {
            original = TntpHeader.parse(value).orElse(null);
        } else if (Set.of("numberofnodes", "numberoflinks", "firstthrunode", "firstthroughnode")
                .contains(key)) {
            List<String> values = TntpLines.values(value.replace(",", ""));
            String number = values.isEmpty() ? "-1" : values.get(0);
            if (number.matches("\\d{1,9}")) {
                counts.put(key.replace("through", "thru"), Integer.valueOf(number));
            } else if (!number.equals("-1")) {
                faults.error(
                        Place.line(file.path(), line),
                        Names.quote(value.strip()) + " is not a whole number below a billion");
            }
        }
    }

    private void readLink(List<String> values, int line, int[] columns, NetworkDraft draft) throws InputException {
        if (values.isEmpty()) {
            return;
        }
        links++;
        IntFunction<Place> place = column -> new Place(
                file.path().toString(),
                "line " + line + ", column " + header.columns().get(column).name());
        if (values.size() <= Math.max(columns[2], Math.max(columns[0], columns[1]))) {
            faults.error(
                    Place.line(file.path(), line),
                    "the link has only " + Names.count(values.size(), "value") + ", where the first has " + width);
            return;
        }
        if (values.size() != width && !uneven) {
            uneven = true;
            faults.warning(
                    Place.line(file.path(), line),
                    "the link has " + values.size() + " values, where the first has " + width
                            + "; check that none has shifted");
        }
        Node[] ends = new Node[2];
        for (int end = 0; end < ends.length; end++) {
            int column = columns[end];
            String id = TntpLines.nodeNumber(values.get(column));
            if (id == null) {
                faults.error(place.apply(column), Names.quote(values.get(column)) + " is not a node's number");
                return;
            }
            if (!padded && values.get(column).matches("0\\d+")) {
                padded = true;
                faults.warning(
                        place.apply(column),
                        Names.quote(values.get(column)) + " was read as node " + id
                                + ", as TNTP numbers its nodes; to keep "
                                + "ids as text, give a table with commas or tabs and a header such as from,to,length");
            }
            ends[end] = draft.node(id, () -> place.apply(column));
        }
        Arc arc = draft.arc("a" + links, ends[0], ends[1], () -> Place.line(file.path(), line));
        String text = values.get(columns[2]);
        OptionalDouble cost = Numbers.parse(text);
        if (text.isEmpty()) {
            draft.setMissingCost(arc, () -> place.apply(columns[2]));
        } else if (cost.isEmpty()) {
            faults.error(
                    place.apply(columns[2]),
                    Names.quote(text) + " is not a finite number"
                            + (text.contains(",") ? "; TNTP has decimal points and no thousands separators" : ""));
        } else {
            draft.setCost(arc, cost.getAsDouble(), () -> place.apply(columns[2]));
        }
    }

    /** Where nodes are numbered from 1 to their stated count, those without links exist too. */
    private void applyMetadata(NetworkDraft draft) throws InputException {
        Place whole = Place.of(file.path());
        int statedLinks = counts.getOrDefault("numberoflinks", links);
        if (statedLinks != links) {
            faults.warning(
                    whole,
                    "the file announces " + Names.count(statedLinks, "link") + " but has " + Names.count(links, "link")
                            + (links < statedLinks ? "; it may be cut short" : ""));
        }
        Integer statedNodes = counts.get("numberofnodes");
        if (statedNodes != null
                && draft.nodes().keySet().stream()
                        .mapToLong(Long::parseLong)
                        .allMatch(id -> id >= 1 && id <= statedNodes)) {
            whole.require(Limits.NODES, statedNodes);
            for (int id = 1; id <= statedNodes; id++) {
                draft.node(Integer.toString(id), () -> whole);
            }
        } else if (statedNodes != null && statedNodes != draft.nodes().size()) {
            faults.warning(
                    whole,
                    "the file announces " + Names.count(statedNodes, "node") + ", but its links join "
                            + Names.count(draft.nodes().size(), "node"));
        }
        int firstThrough = counts.getOrDefault("firstthrunode", 0);
        draft.nodes().forEach((id, node) -> node.setThrough(firstThrough <= 1 || Long.parseLong(id) >= firstThrough));
        if (!counts.containsKey("firstthrunode")) {
            draft.remark("No FIRST THRU NODE is stated, so routes may pass through every node");
        }
    }

    private static String labels(List<CostColumn> columns) {
        return columns.stream().map(column -> Names.shorten(column.label())).collect(Collectors.joining(", "));
    }
}
