package org.haulberg.io.internal.scenario;

import org.eclipse.emf.ecore.EStructuralFeature;
import org.haulberg.io.table.Column;

/**
 * A column of a scenario table.
 *
 * @param feature the feature that the column fills; null for the version
 */
record Field(String name, Role role, EStructuralFeature feature, Need need) {
    /** How a column relates to its feature. */
    enum Role {
        /** It holds the feature's value. */
        VALUE,
        /** It names the element that owns the row; the feature is the owner's key. */
        OWNER,
        /** It needs code of its own. */
        SPECIAL
    }

    /** Whether a column can be left out. */
    enum Need {
        /** The column must be there, and each row must fill it. */
        REQUIRED,
        /** The column must be there, but a row may leave it empty. */
        COLUMN,
        /** It may be left out, but is always written. */
        OPTIONAL,
        /** It may be left out, and CSV files have it only when a row fills it. */
        EXTRA
    }

    static Field required(String name, EStructuralFeature feature) {
        return new Field(name, Role.VALUE, feature, Need.REQUIRED);
    }

    static Field optional(String name, EStructuralFeature feature) {
        return new Field(name, Role.VALUE, feature, Need.OPTIONAL);
    }

    static Field extra(String name, EStructuralFeature feature) {
        return new Field(name, Role.VALUE, feature, Need.EXTRA);
    }

    static Field owner(String name, EStructuralFeature key) {
        return new Field(name, Role.OWNER, key, Need.REQUIRED);
    }

    boolean mustBePresent() {
        return need == Need.REQUIRED || need == Need.COLUMN;
    }

    Column.Kind kind() {
        Class<?> type = feature == null ? int.class : feature.getEType().getInstanceClass();
        if (type == double.class) {
            return Column.Kind.NUMBER;
        }
        return type == int.class ? Column.Kind.INTEGER : type == boolean.class ? Column.Kind.FLAG : Column.Kind.TEXT;
    }

    boolean isNumeric() {
        return kind() == Column.Kind.NUMBER || kind() == Column.Kind.INTEGER;
    }
}
