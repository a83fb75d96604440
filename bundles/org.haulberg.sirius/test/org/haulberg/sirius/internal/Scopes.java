package org.haulberg.sirius.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.haulberg.model.carriers.CarriersPackage;
import org.haulberg.model.horizon.HorizonPackage;
import org.haulberg.model.network.NetworkPackage;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.scenario.ScenarioPackage;
import org.w3c.dom.Element;

/** Works out which variables Sirius gives an expression of the viewpoint, and the classes that each can have. */
record Scopes(Odesign design) {
    static final List<EPackage> METAMODELS = List.of(
            ScenarioPackage.eINSTANCE, NetworkPackage.eINSTANCE, CarriersPackage.eINSTANCE, HorizonPackage.eINSTANCE);
    private static final List<Class<?>> ANY = List.of(EObject.class);
    private static final List<Class<?>> SCENARIO = List.of(Scenario.class);
    private static final List<Class<?>> TEXT = List.of(String.class);

    static Stream<EClass> classes() {
        return METAMODELS.stream()
                .flatMap(part -> part.getEClassifiers().stream())
                .filter(EClass.class::isInstance)
                .map(EClass.class::cast);
    }

    static Optional<EClass> named(String domainClass) {
        return classes()
                .filter(type -> domainClass.equals(type.getEPackage().getName() + "::" + type.getName()))
                .findFirst();
    }

    /** The variables of the expression in an attribute; {@code self} is among them. */
    Map<String, List<Class<?>>> of(Element element, String attribute) {
        var scope = new HashMap<String, List<Class<?>>>();
        Element start = element.hasAttribute("domainClass") && "semanticCandidatesExpression".equals(attribute)
                ? Odesign.parent(element)
                : element;
        for (Element at = start; at != null && !scope.containsKey("self"); at = Odesign.parent(at)) {
            fill(scope, at);
        }
        return scope;
    }

    /** The classes of the lines that have a cell in a column. */
    List<Class<?>> lines(Element column) {
        Element table = Odesign.parent(column);
        return Stream.concat(design.all("ownedLineMappings").stream(), design.all("ownedSubLines").stream())
                .filter(line -> Odesign.parent(line) == table || Odesign.parent(Odesign.parent(line)) == table)
                .flatMap(line -> named(line.getAttribute("domainClass")).stream())
                .filter(type -> type.getEStructuralFeature(column.getAttribute("name")) != null)
                .<Class<?>>map(EClass::getInstanceClass)
                .toList();
    }

    private void fill(Map<String, List<Class<?>>> scope, Element at) {
        switch (at.getTagName()) {
            case "ownedTools" -> fillForTool(scope, at);
            case "menuItemDescription" -> {
                // The precondition narrows what the operation gets, so here only names and arity are checked.
                scope.put("self", ANY);
                scope.put("diagram", ANY);
            }
            case "ownedColumnMappings" -> {
                scope.putAll(Map.of("self", lines(at), "lineSemantic", lines(at), "column", ANY, "arg0", TEXT));
            }
            case "create", "delete", "ownedCreateLine" -> {
                scope.putAll(Map.of("root", SCENARIO, "element", domain(List.of(Odesign.parent(at)))));
            }
            case "vsmElementCustomizations" ->
                scope.put("self", domain(design.targets(Odesign.children(at).get(0), "appliedOn")));
            case "filters" -> scope.put("self", domain(design.targets(at, "mappings")));
            case "widget" -> scope.putAll(Map.of("newValue", List.of(Object.class), "candidate", TEXT));
            case "controls" -> scope.put(at.getAttribute("iterator"), List.of(EStructuralFeature.class));
            case "extensions" ->
                scope.put(
                        "self",
                        classes().<Class<?>>map(EClass::getInstanceClass).toList());
            default -> {
                if (at.hasAttribute("domainClass")) {
                    scope.put("self", domain(List.of(at)));
                }
            }
        }
    }

    private void fillForTool(Map<String, List<Class<?>>> scope, Element tool) {
        switch (tool.getAttribute("xsi:type")) {
            case "diagramtool:NodeCreationDescription" -> {
                var places = new ArrayList<>(SCENARIO);
                places.addAll(domain(design.targets(tool, "extraMappings")));
                scope.putAll(Map.of("self", places, "container", places));
            }
            case "diagramtool:EdgeCreationDescription" -> {
                List<Class<?>> ends = ends(design.targets(tool, "edgeMappings"));
                List.of("self", "source", "target", "preSource", "preTarget").forEach(name -> scope.put(name, ends));
            }
            case "diagramtool:ReconnectEdgeDescription" -> {
                List<Element> edges = users(tool, "reconnections");
                scope.putAll(Map.of(
                        "self", domain(edges), "element", domain(edges), "source", ends(edges), "target", ends(edges)));
            }
            case "diagramtool:DirectEditLabel" ->
                scope.putAll(Map.of("self", domain(users(tool, "labelDirectEdit")), "arg0", TEXT));
            case "diagramtool:DeleteElementDescription" ->
                scope.put("self", domain(users(tool, "deletionDescription")));
            default -> List.of("self", "container", "element").forEach(name -> scope.put(name, ANY));
        }
    }

    private List<Element> users(Element tool, String attribute) {
        return design.all("*").stream()
                .filter(user -> design.targets(user, attribute).contains(tool))
                .toList();
    }

    private List<Class<?>> ends(List<Element> edges) {
        return domain(edges.stream()
                .flatMap(edge -> design.targets(edge, "sourceMapping").stream())
                .toList());
    }

    /** The domain classes of the mappings that are, or hold, these elements. */
    static List<Class<?>> domain(List<Element> elements) {
        var classes = new ArrayList<Class<?>>();
        for (Element element : elements) {
            Element mapping = element;
            while (!mapping.hasAttribute("domainClass")) {
                mapping = Odesign.parent(mapping);
            }
            named(mapping.getAttribute("domainClass")).ifPresent(type -> classes.add(type.getInstanceClass()));
        }
        return classes;
    }
}
