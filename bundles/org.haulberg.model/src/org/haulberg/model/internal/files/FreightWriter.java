package org.haulberg.model.internal.files;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.haulberg.model.InputException;
import org.haulberg.model.Limits;
import org.haulberg.model.Problem;
import org.haulberg.model.columns.FormatVersions;
import org.haulberg.model.columns.ScenarioColumn;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.editing.ScenarioOrder;
import org.haulberg.model.network.Route;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.text.FeatureText;
import org.haulberg.model.text.Ids;
import org.haulberg.model.text.Labels;
import org.haulberg.model.text.RouteText;

/**
 * Writes a scenario in the one form it has.
 * <p>
 * The layout serves git, which merges two changes only if an unchanged line stands between them. So a blank line follows
 * every element; lines are sorted by key, so that two people's additions fall in different places; no line holds
 * another, so adding a row changes no other line; and empty sections are written, to keep their neighbours apart.
 */
public final class FreightWriter {
    /** Takes the file piece by piece: a line with its comments and the blank line after it. */
    @FunctionalInterface
    interface Sink {
        /**
         * Takes the next piece.
         *
         * @param rank rises through the file, and is the same for all elements of one section
         * @param element what the piece stands for if it is one of a list, or else null
         */
        void accept(int rank, EObject element, byte[] piece);
    }

    private final Scenario scenario;
    private final String file;
    private final Sink sink;
    private final int version;
    private long size;
    private final StringBuilder line = new StringBuilder();
    private final List<Problem> problems = new ArrayList<>();
    private final long[] counts = new long[Limits.values().length];

    private int rank;

    private FreightWriter(Scenario scenario, String file, int version, Sink sink) {
        this.version = version;
        this.sink = sink;
        this.scenario = scenario;
        this.file = file;
    }

    /** The file's bytes. Refuses whatever the reader would refuse. The file's name is for messages. */
    public static byte[] write(Scenario scenario, String file) throws InputException {
        var bytes = new ByteArrayOutputStream();
        write(scenario, file, (rank, element, piece) -> bytes.writeBytes(piece));
        return bytes.toByteArray();
    }

    /** Writes the file without holding it in memory. A refusal is the cause of the exception, and may come midway. */
    public static void stream(Scenario scenario, String file, OutputStream out) throws IOException {
        try {
            write(scenario, file, (rank, element, piece) -> {
                try {
                    out.write(piece);
                } catch (IOException failure) {
                    throw new UncheckedIOException(failure);
                }
            });
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        } catch (InputException refusal) {
            throw new IOException(refusal);
        }
    }

    static void write(Scenario scenario, String file, Sink sink) throws InputException {
        write(scenario, file, 1, sink);
    }

    /** Writes in the lowest version that holds the scenario, but no lower than the given one. */
    static void write(Scenario scenario, String file, int leastVersion, Sink sink) throws InputException {
        if (scenario.getNetwork() == null || scenario.getHorizon() == null) {
            throw new InputException(file, "", "A scenario without a network or a horizon cannot be saved.");
        }
        new FreightWriter(scenario, file, Math.max(leastVersion, FormatVersions.ofFreight(scenario)), sink).document();
    }

    private void document() throws InputException {
        line.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        comments(scenario, LineKind.ROOT, "");
        line.append("<" + LineKind.ROOT + " xmlns=\"" + LineKind.NAMESPACE_STEM + version + "\">\n\n");
        flush(null);
        for (LineKind kind : LineKind.ALL) {
            if (kind.since() > version) {
                // The comments go on to the line that follows.
                comments(scenario, kind.section() == null ? kind.element() : kind.section(), "  ");
            } else if (kind.section() == null) {
                element(kind, kind.elementsOf(scenario).get(0), "  ");
            } else {
                section(kind);
            }
        }
        comments(scenario, Comments.END, "  ");
        line.append("</" + LineKind.ROOT + ">\n");
        flush(null);
        if (!problems.isEmpty()) {
            throw new InputException(problems);
        }
    }

    private void section(LineKind kind) throws InputException {
        comments(scenario, kind.section(), "  ");
        line.append("  <").append(kind.section()).append(">\n\n");
        flush(null);
        String previous = null;
        for (EObject element : ScenarioOrder.sorted(kind.elementsOf(scenario))) {
            int weight = element instanceof Route route
                    ? Math.max(1, route.getStops().size())
                    : 1;
            counts[kind.table().limit().ordinal()] += weight;
            check(kind.table().limit(), counts[kind.table().limit().ordinal()]);
            if (kind.table().hasIds() && Ids.of(element).equals(previous)) {
                refuse(element, "there are two of this name. Rename or delete one");
            }
            previous = Ids.of(element);
            element(kind, element, "    ");
        }
        rank++;
        line.append("  </").append(kind.section()).append(">\n\n");
        flush(null);
    }

    private void element(LineKind kind, EObject element, String indent) throws InputException {
        comments(element, kind.element(), indent);
        line.append(indent).append('<').append(kind.element());
        for (ScenarioColumn column : kind.columns()) {
            if (column.isSet(element)
                    || column.isRequired()
                            && (column.isAlwaysUsed() || column.isUsedIn(element, scenario.getMarketRule()))) {
                line.append(' ').append(column.attributeName()).append("=\"");
                AttributeText.escape(value(element, column), line);
                line.append('"');
            }
        }
        line.append("/>\n\n");
        if (line.length() > PieceReader.LONGEST) {
            refuse(element, "its text is too long for one line. Shorten it");
        }
        flush(kind.table().isSingle() ? null : element);
    }

    private String value(EObject element, ScenarioColumn column) {
        Object value = column.get(element);
        if (element instanceof Route route) {
            route.getStops().forEach(stop -> requireMember(route, column, stop));
            return RouteText.format(route);
        } else if (column.kind() == ScenarioColumn.Kind.REFERENCE) {
            requireMember(element, column, (EObject) value);
        } else if (value instanceof Double number && !Double.isFinite(number)) {
            refuse(element, column.attributeName() + " is " + number + ". Enter a finite number");
        }
        String text = FeatureText.ofValue(value);
        if (text.isEmpty() && column.kind() == ScenarioColumn.Kind.TEXT) {
            refuse(element, "it has no id. Give it one");
        }
        return text;
    }

    private void requireMember(EObject element, ScenarioColumn column, EObject target) {
        if (target == null || ScenarioEdits.scenarioOf(target) != scenario) {
            refuse(
                    element,
                    "\"" + column.attributeName() + "\" names nothing in this scenario. Set it, or delete the element");
        }
    }

    private void comments(EObject element, String elementName, String indent) {
        for (String comment : Comments.before(element, elementName)) {
            line.append(indent).append("<!--").append(comment).append("-->\n");
        }
    }

    private void flush(EObject listed) throws InputException {
        byte[] encoded = line.toString().getBytes(StandardCharsets.UTF_8);
        size += encoded.length;
        check(Limits.FILE_BYTES, size);
        sink.accept(listed == null ? rank++ : rank, listed, encoded);
        line.setLength(0);
    }

    private void check(Limits limit, long count) throws InputException {
        if (limit.exceededBy(count)) {
            throw new InputException(file, "", "The scenario cannot be saved. " + limit.refusal());
        }
    }

    private void refuse(EObject element, String cause) {
        problems.add(Problem.error(file, "", Labels.title(element) + " cannot be saved: " + cause + "."));
    }
}
