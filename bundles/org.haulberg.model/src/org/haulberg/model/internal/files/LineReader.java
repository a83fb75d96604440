package org.haulberg.model.internal.files;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import javax.xml.stream.XMLStreamReader;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.haulberg.model.InputException;
import org.haulberg.model.Limits;
import org.haulberg.model.carriers.CarriersPackage;
import org.haulberg.model.carriers.Tariff;
import org.haulberg.model.editing.Elements;
import org.haulberg.model.horizon.Convention;
import org.haulberg.model.network.NetworkPackage;
import org.haulberg.model.network.Node;
import org.haulberg.model.network.Route;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.text.Numbers;
import org.haulberg.model.text.RouteText;

/** Turns the attributes of one line into an element of the scenario. */
final class LineReader {
    private final Scenario scenario;
    private final Faults faults;
    private final Map<EClass, Directory> directories = new LinkedHashMap<>();
    private final long[] counts = new long[Limits.values().length];

    LineReader(Scenario scenario, Faults faults) {
        this.scenario = scenario;
        this.faults = faults;
        for (Tag kind : Tag.values()) {
            if (kind.hasId()) {
                directories.put(kind.type(), new Directory(kind, faults));
            }
        }
    }

    /** Reads the start tag of the given number, at which the parser stands. */
    EObject read(Tag kind, int tag, XMLStreamReader xml) throws InputException {
        count(kind.limit(), kind.section() == null ? 0 : 1, tag);
        String[] values = attributes(kind, tag, xml);
        EObject element;
        if (kind.section() == null) {
            element = kind.elementsOf(scenario).get(0);
        } else if (kind.hasId() && values[0] != null) {
            element = directories
                    .get(kind.type())
                    .declare(values[0], tag, kind.columns().get(0).name());
        } else {
            element = EcoreUtil.create(kind.type());
        }
        if (kind.section() != null && !kind.columns().get(0).namesOwner()) {
            Elements.add(scenario, element);
        }
        for (int i = 0; i < values.length; i++) {
            Column column = kind.columns().get(i);
            if (values[i] != null) {
                set(element, column, values[i], tag);
            } else if (column.required() && !(element instanceof Route && xml.getAttributeCount() > 0)) {
                faults.add(tag, column.name(), "<" + kind.element() + "> needs a value for \"" + column.name() + "\".");
            }
        }
        return element;
    }

    /** Reports the ids that were used and never declared. */
    void finish() {
        directories.values().forEach(Directory::finish);
    }

    /** The values by column. An empty one is taken as left out. */
    private String[] attributes(Tag kind, int tag, XMLStreamReader xml) {
        List<Column> columns = kind.columns();
        String[] values = new String[columns.size()];
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            String name = FreightReader.attributeName(xml, i);
            int column = 0;
            while (column < values.length && !columns.get(column).name().equals(name)) {
                column++;
            }
            if (column == values.length) {
                faults.add(
                        tag,
                        name,
                        "<" + kind.element() + "> has no attribute " + Directory.quoted(name) + ". It takes "
                                + columns.stream().map(Column::name).collect(Collectors.joining(", ")) + ".");
            } else {
                String value = xml.getAttributeValue(i);
                values[column] = value.isEmpty() ? null : XmlText.decode(value);
            }
        }
        return values;
    }

    private void set(EObject element, Column column, String text, int tag) throws InputException {
        EStructuralFeature feature = column.feature();
        if (column.namesOwner()) {
            Elements.add(directories.get(feature.getEContainingClass()).refer(text, tag, column.name()), element);
        } else if (element instanceof Route route) {
            setStops(route, column, text, tag);
        } else if (feature instanceof EReference reference) {
            element.eSet(feature, directories.get(reference.getEReferenceType()).refer(text, tag, column.name()));
        } else if (feature == CarriersPackage.Literals.TARIFF__COST && Tag.CLOSED.equals(text)) {
            ((Tariff) element).setClosed(true);
        } else {
            Object value = parse(feature.getEType(), text);
            if (value == null) {
                faults.add(
                        tag,
                        column.name(),
                        "\"" + column.name() + "\" is " + Directory.quoted(text) + ", but must be " + expected(feature)
                                + ".");
            } else {
                element.eSet(feature, value);
            }
        }
    }

    private void setStops(Route route, Column column, String text, int tag) throws InputException {
        List<String> ids = RouteText.split(text);
        count(Limits.ROWS, ids.size() - 1, tag);
        var stops = new LinkedHashSet<Node>();
        for (String id : ids) {
            if (!stops.add((Node) directories.get(NetworkPackage.Literals.NODE).refer(id, tag, column.name()))) {
                faults.add(
                        tag,
                        column.name(),
                        "The route passes node " + Directory.quoted(id) + " twice. Take the loop out.");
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

    private static Object parse(EClassifier type, String text) {
        if (type == EcorePackage.Literals.ESTRING) {
            return text;
        } else if (type == EcorePackage.Literals.EBOOLEAN) {
            return switch (text) {
                case "yes", "true" -> Boolean.TRUE;
                case "no", "false" -> Boolean.FALSE;
                default -> null;
            };
        } else if (type instanceof EEnum) {
            return Convention.get(text);
        }
        OptionalDouble number = Numbers.parse(text);
        if (number.isEmpty()) {
            return null;
        } else if (type == EcorePackage.Literals.EINT) {
            int whole = (int) number.getAsDouble();
            return whole == number.getAsDouble() ? Integer.valueOf(whole) : null;
        }
        return number.getAsDouble();
    }

    private static String expected(EStructuralFeature feature) {
        if (feature.getEType() == EcorePackage.Literals.EBOOLEAN) {
            return "yes or no";
        } else if (feature.getEType() == EcorePackage.Literals.EINT) {
            return "a whole number, counted from 0";
        } else if (feature.getEType() instanceof EEnum) {
            return "periods or paper";
        }
        return "a finite number such as 1250.5"
                + (feature == CarriersPackage.Literals.TARIFF__COST ? ", or closed" : "");
    }
}
