package org.haulberg.sirius.internal;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.w3c.dom.Attr;
import org.w3c.dom.Element;

/** Checks every name in the viewpoint against the metamodels, the services, the icons and the file itself. */
final class NameCheck {
    private static final Pattern CALL = Pattern.compile("service:(?:(\\w+)\\.)?(\\w+)(?:\\(([\\w,]+)\\))?");
    private static final Set<String> CONDITIONS = Set.of(
            "precondition", "preconditionExpression", "predicateExpression", "semanticConditionExpression", "canEdit");
    private static final Set<String> PLAIN_TEXT = Set.of("titleExpression", "headerLabelExpression", "labelExpression");

    private final Odesign design;
    private final Scopes scopes;
    private final List<Method> services = new ArrayList<>();
    private final Set<Method> called = new HashSet<>();
    private final List<String> faults = new ArrayList<>();

    private NameCheck(Odesign design) {
        this.design = design;
        scopes = new Scopes(design);
    }

    static List<String> faults(Odesign design) {
        var check = new NameCheck(design);
        design.all("ownedJavaExtensions")
                .forEach(extension -> check.load(extension.getAttribute("qualifiedClassName")));
        design.all("*").forEach(element -> Odesign.attributes(element).forEach(check::attribute));
        for (Method service : check.services) {
            check.require(check.called.contains(service), "unused service " + service.getName());
        }
        return check.faults;
    }

    /** Sirius makes each class with its public constructor, and calls the first method that has the name. */
    private void load(String name) {
        try {
            Class<?> type = Class.forName(name).getConstructor().getDeclaringClass();
            for (Method method : type.getDeclaredMethods()) {
                if (Modifier.isPublic(method.getModifiers())) {
                    require(service(method.getName()).isEmpty(), "two services named " + method.getName());
                    services.add(method);
                }
            }
        } catch (ReflectiveOperationException missing) {
            faults.add("no class with a public constructor: " + name);
        }
    }

    private void attribute(Attr attribute) {
        String name = attribute.getName();
        String value = attribute.getValue();
        Element element = attribute.getOwnerElement();
        if (value.startsWith("//")) {
            Stream.of(value.split(" "))
                    .forEach(path -> require(design.resolve(path).isPresent(), "nothing at " + path));
        } else if (value.matches("(service|feature|var):.*")) {
            expression(element, name, value).ifPresent(type -> result(element, name, type));
        } else if ("domainClass".equals(name)) {
            require(Scopes.named(value).isPresent(), "no class " + value);
        } else if ("featureName".equals(name)) {
            require(!scopes.lines(element).isEmpty(), "no line has the feature " + element.getAttribute("name"));
            feature(Scopes.domain(topLines(element)), value);
        } else if ("href".equals(name)) {
            require(
                    Scopes.METAMODELS.stream().anyMatch(part -> value.equals(part.getNsURI() + "#/")),
                    "no metamodel " + value);
        } else if (name.startsWith("icon")) {
            require(Files.isRegularFile(Path.of(".." + value)), "no icon " + value);
        } else if (name.endsWith("Expression") || CONDITIONS.contains(name) || "semanticElements".equals(name)) {
            require(
                    value.matches("\\d*") || PLAIN_TEXT.contains(name) && !value.contains(":"),
                    "cannot check " + value);
        }
    }

    private static List<Element> topLines(Element column) {
        return Odesign.children(Odesign.parent(column)).stream()
                .filter(child -> "ownedLineMappings".equals(child.getTagName()))
                .toList();
    }

    private Optional<Type> expression(Element element, String attribute, String text) {
        Map<String, List<Class<?>>> scope = scopes.of(element, attribute);
        String name = text.substring(text.indexOf(':') + 1);
        if (text.startsWith("var:")) {
            variable(scope, name);
            return Optional.empty();
        } else if (text.startsWith("feature:")) {
            return feature(variable(scope, "self"), name);
        }
        Matcher call = CALL.matcher(text);
        Optional<Method> service = call.matches() ? service(call.group(2)) : Optional.empty();
        require(service.isPresent(), "no service for " + text);
        service.ifPresent(method -> arguments(method, call, scope));
        return service.map(Method::getGenericReturnType);
    }

    private void arguments(Method method, Matcher call, Map<String, List<Class<?>>> scope) {
        called.add(method);
        var names = new ArrayList<>(List.of(Objects.requireNonNullElse(call.group(1), "self")));
        if (call.group(3) != null) {
            names.addAll(List.of(call.group(3).split(",")));
        }
        Class<?>[] parameters = method.getParameterTypes();
        require(names.size() == parameters.length, "wrong number of arguments in " + call.group());
        for (int i = 0; i < Math.min(names.size(), parameters.length); i++) {
            for (Class<?> given : variable(scope, names.get(i))) {
                require(fits(given, parameters[i]), call.group() + " does not take a " + given.getSimpleName());
            }
        }
    }

    private Optional<Type> feature(List<Class<?>> owners, String name) {
        Optional<Type> type = Optional.empty();
        for (Class<?> owner : "eContainer".equals(name) ? List.<Class<?>>of() : owners) {
            type = Scopes.classes()
                    .filter(candidate -> candidate.getInstanceClass() == owner)
                    .flatMap(candidate -> Stream.ofNullable(candidate.getEStructuralFeature(name)))
                    .<Type>map(feature -> feature.getEType().getInstanceClass())
                    .findFirst();
            require(type.isPresent(), owner.getSimpleName() + " has no feature " + name);
        }
        return type;
    }

    /** Conditions give a boolean, and what finds elements gives those of the mapping that shows them. */
    private void result(Element element, String attribute, Type type) {
        Type item = type instanceof ParameterizedType list ? list.getActualTypeArguments()[0] : type;
        List<Class<?>> wanted = switch (attribute) {
            case "semanticCandidatesExpression" -> Scopes.domain(List.of(element));
            case "sourceFinderExpression" -> Scopes.domain(design.targets(element, "sourceMapping"));
            case "targetFinderExpression" -> Scopes.domain(design.targets(element, "targetMapping"));
            default -> CONDITIONS.contains(attribute) ? List.of(boolean.class) : List.of();
        };
        require(wanted.isEmpty() || wanted.contains(item), element.getAttribute(attribute) + " gives the wrong type");
    }

    private List<Class<?>> variable(Map<String, List<Class<?>>> scope, String name) {
        List<Class<?>> classes = scope.getOrDefault(name, List.of());
        require(!classes.isEmpty(), "no variable " + name);
        return classes;
    }

    private static boolean fits(Class<?> given, Class<?> parameter) {
        return parameter.isAssignableFrom(given) || given == EObject.class && given.isAssignableFrom(parameter);
    }

    private Optional<Method> service(String name) {
        return services.stream().filter(method -> method.getName().equals(name)).findFirst();
    }

    private void require(boolean holds, String fault) {
        if (!holds) {
            faults.add(fault);
        }
    }
}
