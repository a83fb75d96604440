package org.haulberg.model.columns;

import java.util.List;
import java.util.Locale;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Reads the annotations that make a class a table and a feature a column. docs/building.md lists their keys. */
final class Annotations {
    private static final String TABLE = "urn:haulberg:table";
    private static final String COLUMN = "urn:haulberg:column";

    private Annotations() {}

    static String text(ENamedElement element, String key, String absent) {
        String value = EcoreUtil.getAnnotation(element, element instanceof EClass ? TABLE : COLUMN, key);
        return value == null ? absent : value;
    }

    static boolean has(ENamedElement element, String key) {
        return text(element, key, null) != null;
    }

    static double number(ENamedElement element, String key, double absent) {
        return has(element, key) ? Double.parseDouble(text(element, key, null)) : absent;
    }

    static List<String> words(ENamedElement element, String key) {
        return has(element, key) ? List.of(text(element, key, null).split(" ")) : List.of();
    }

    /** The stated name, or else {@code closing_stock} for {@code closingStock}. */
    static String name(ENamedElement element) {
        var name = new StringBuilder();
        for (char c : element.getName().toCharArray()) {
            name.append(Character.isUpperCase(c) ? "_" : "").append(c);
        }
        return text(element, "name", name.toString().toLowerCase(Locale.ROOT));
    }
}
