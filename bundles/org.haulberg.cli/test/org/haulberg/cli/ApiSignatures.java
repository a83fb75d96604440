package org.haulberg.cli;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lists what a compiled program can rely on in a class. A compatible change only adds lines. */
final class ApiSignatures {
    private ApiSignatures() {}

    /** The lines of a class with those of its supertypes in Haulberg, so that a member may move up. */
    static Set<String> of(Class<?> type) throws ReflectiveOperationException {
        Set<String> lines = new TreeSet<>();
        lines.add(type.isInterface() ? "is an interface" : type.isEnum() ? "is an enum" : "is a class");
        if (type.isRecord()) {
            lines.add("is a record of " + Arrays.toString(type.getRecordComponents()));
        }
        Set<Class<?>> family = family(type, new LinkedHashSet<>());
        boolean generated = family.stream().anyMatch(parent -> parent.getName().startsWith("org.eclipse.emf."));
        if (!Modifier.isFinal(type.getModifiers()) && !type.isSealed() && !generated) {
            lines.add("can be extended by implementing " + abstractMethods(family));
        }
        for (Class<?> parent : family) {
            if (parent != type && parent != Object.class && isVisible(parent.getModifiers())) {
                lines.add("extends " + parent.getName());
            }
            if (parent.getName().startsWith("org.haulberg.")) {
                addMembers(parent, lines);
            }
        }
        for (Constructor<?> constructor : type.getDeclaredConstructors()) {
            if (isVisible(constructor)) {
                lines.add(access(constructor) + "new" + parameters(constructor));
            }
        }
        return lines;
    }

    static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static boolean isVisible(Member member) {
        return isVisible(member.getModifiers()) && !member.isSynthetic();
    }

    private static void addMembers(Class<?> type, Set<String> lines) throws ReflectiveOperationException {
        for (Method method : type.getDeclaredMethods()) {
            if (isVisible(method)) {
                lines.add(access(method) + method.getGenericReturnType().getTypeName() + " " + method.getName()
                        + parameters(method));
            }
        }
        for (Field field : type.getDeclaredFields()) {
            if (isVisible(field)) {
                lines.add(
                        access(field) + field.getGenericType().getTypeName() + " " + field.getName() + constant(field));
            }
        }
    }

    /** Clients inline constants, such as EMF's feature ids. Only the counts of features may grow. */
    private static String constant(Field field) throws ReflectiveOperationException {
        boolean inlined = Modifier.isStatic(field.getModifiers())
                && Modifier.isFinal(field.getModifiers())
                && (field.getType().isPrimitive() || field.getType() == String.class);
        return inlined && !field.getName().matches(".*_(FEATURE|OPERATION)_COUNT") ? " = " + field.get(null) : "";
    }

    private static Set<String> abstractMethods(Set<Class<?>> family) {
        return family.stream()
                .filter(type -> type.getName().startsWith("org.haulberg."))
                .flatMap(type -> Stream.of(type.getDeclaredMethods()))
                .filter(method -> Modifier.isAbstract(method.getModifiers()))
                .map(method -> method.getName() + parameters(method))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static Set<Class<?>> family(Class<?> type, Set<Class<?>> found) {
        if (type != null && found.add(type)) {
            family(type.getSuperclass(), found);
            Stream.of(type.getInterfaces()).forEach(parent -> family(parent, found));
        }
        return found;
    }

    private static String access(Member member) {
        return (Modifier.isProtected(member.getModifiers()) ? "protected " : "")
                + (Modifier.isStatic(member.getModifiers()) ? "static " : "");
    }

    private static String parameters(Executable executable) {
        String thrown = names(executable.getGenericExceptionTypes());
        return "(" + names(executable.getGenericParameterTypes()) + ")" + (thrown.isEmpty() ? "" : " throws " + thrown);
    }

    private static String names(Type[] types) {
        return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(", "));
    }
}
