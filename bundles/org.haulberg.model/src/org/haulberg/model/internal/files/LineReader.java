package org.haulberg.model.internal.files;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.xml.stream.XMLStreamReader;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.haulberg.model.InputException;
import org.haulberg.model.Limits;
import org.haulberg.model.columns.ScenarioColumn;
import org.haulberg.model.editing.Elements;
import org.haulberg.model.network.NetworkPackage;
import org.haulberg.model.network.Node;
import org.haulberg.model.network.Route;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.storage.XmlText;
import org.haulberg.model.text.RouteText;

/** Turns the attributes of one line into an element of the scenario. */
final class LineReader {
    /** A column that a line lacks, and needs or not by the market rule, which may come later in the file. */
    private record Gap(EObject element, LineKind kind, ScenarioColumn column, int tag) {}

    private final List<Gap> gaps = new ArrayList<>();
    private final Scenario scenario;
    private final FileErrors faults;
    private final Map<EClass, IdDirectory> directories = new LinkedHashMap<>();
    private final long[] counts = new long[Limits.values().length];

    LineReader(Scenario scenario, FileErrors faults) {
        this.scenario = scenario;
        this.faults = faults;
        for (LineKind kind : LineKind.ALL) {
            if (kind.table().hasIds()) {
                directories.put(kind.table().type(), new IdDirectory(kind, faults));
            }
        }
    }

    /** Reads the start tag of the given number, at which the parser stands. */
    EObject read(LineKind kind, int tag, XMLStreamReader xml, int version) throws InputException {
        count(kind.table().limit(), kind.table().isSingle() ? 0 : 1, tag);
        String[] values = attributes(kind, tag, xml);
        EObject element;
        if (kind.table().isSingle()) {
            element = kind.elementsOf(scenario).get(0);
        } else if (kind.table().hasIds() && values[0] != null) {
            element = directories
                    .get(kind.table().type())
                    .declare(values[0], tag, kind.columns().get(0).attributeName());
        } else {
            element = EcoreUtil.create(kind.table().type());
        }
        if (!kind.table().isSingle() && kind.columns().get(0).kind() != ScenarioColumn.Kind.OWNER) {
            Elements.add(scenario, element);
        }
        for (int i = 0; i < values.length; i++) {
            ScenarioColumn column = kind.columns().get(i);
            if (values[i] != null) {
                set(element, column, values[i], tag);
            } else if (column.isRequired() && !column.isAlwaysUsed()) {
                gaps.add(new Gap(element, kind, column, tag));
            } else if (column.isRequired()
                    ? !(element instanceof Route && xml.getAttributeCount() > 0)
                    : version < column.optionalSince()
                            && xml.getAttributeCount() <= kind.table().keys().size()) {
                refuseGap(new Gap(element, kind, column, tag));
            }
        }
        return element;
    }

    /** Reports the ids that were used and never declared, and the values that the market rule needs and lacks. */
    void finish() {
        directories.values().forEach(IdDirectory::finish);
        for (Gap gap : gaps) {
            if (gap.column().isUsedIn(gap.element(), scenario.getMarketRule())) {
                refuseGap(gap);
            }
        }
    }

    private void refuseGap(Gap gap) {
        String name = gap.column().attributeName();
        faults.add(gap.tag(), name, "<" + gap.kind().element() + "> needs a value for \"" + name + "\".");
    }

    /** The values by column. An empty one is taken as left out. */
    private String[] attributes(LineKind kind, int tag, XMLStreamReader xml) {
        List<ScenarioColumn> columns = kind.columns();
        String[] values = new String[columns.size()];
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            String name = FreightReader.attributeName(xml, i);
            int column = 0;
            while (column < values.length
                    && !columns.get(column).attributeName().equals(name)) {
                column++;
            }
            if (column == values.length) {
                faults.add(
                        tag,
                        name,
                        "<" + kind.element() + "> has no attribute " + IdDirectory.quoted(name) + ". It takes "
                                + columns.stream()
                                        .map(ScenarioColumn::attributeName)
                                        .collect(Collectors.joining(", ")) + ".");
            } else {
                String value = xml.getAttributeValue(i);
                values[column] = value.isEmpty() ? null : XmlText.FREIGHT.decode(value);
            }
        }
        return values;
    }

    private void set(EObject element, ScenarioColumn column, String text, int tag) throws InputException {
        EStructuralFeature feature = column.feature();
        if (column.kind() == ScenarioColumn.Kind.OWNER) {
            Elements.add(
                    directories.get(feature.getEContainingClass()).refer(text, tag, column.attributeName()), element);
        } else if (element instanceof Route route) {
            setStops(route, column, text, tag);
        } else if (feature instanceof EReference reference) {
            element.eSet(
                    feature, directories.get(reference.getEReferenceType()).refer(text, tag, column.attributeName()));
        } else {
            Object value = AttributeValues.parse(column, text);
            if (value == null) {
                faults.add(
                        tag,
                        column.attributeName(),
                        "\"" + column.attributeName() + "\" is " + IdDirectory.quoted(text) + ", but must be "
                                + AttributeValues.expected(column) + ".");
            } else if (column.kind() != ScenarioColumn.Kind.COST_IF_OPEN || element.eIsSet(feature)) {
                column.set(element, value);
            }
        }
    }

    private void setStops(Route route, ScenarioColumn column, String text, int tag) throws InputException {
        List<String> ids = RouteText.split(text);
        count(Limits.ROWS, ids.size() - 1, tag);
        var stops = new LinkedHashSet<Node>();
        for (String id : ids) {
            if (!stops.add(
                    (Node) directories.get(NetworkPackage.Literals.NODE).refer(id, tag, column.attributeName()))) {
                faults.add(
                        tag,
                        column.attributeName(),
                        "The route passes node " + IdDirectory.quoted(id) + " twice. Take the loop out.");
            }
        }
        ((InternalEList<Node>) route.getStops()).addAllUnique(stops);
    }

    private void count(Limits limit, int more, int tag) throws InputException {
        counts[limit.ordinal()] += more;
        if (limit.exceededBy(counts[limit.ordinal()])) {
            throw faults.stop(tag, limit.refusal());
        }
    }
}
