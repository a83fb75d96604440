package org.haulberg.sirius.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Reads the objects of Sirius's own models by feature name, since the build has none of its classes. */
public final class SiriusObjects {
    private SiriusObjects() {}

    /** The value of a feature, if the object has such a feature and the value such a type. */
    public static <T> Optional<T> value(EObject object, String name, Class<T> type) {
        EStructuralFeature feature = object.eClass().getEStructuralFeature(name);
        return Optional.ofNullable(feature)
                .map(object::eGet)
                .filter(type::isInstance)
                .map(type::cast);
    }

    /** The objects in a list feature; none if there is no such feature. */
    public static List<EObject> list(EObject object, String name) {
        Object value = value(object, name, Object.class).orElse(null);
        return value instanceof List<?> values
                ? values.stream().map(EObject.class::cast).toList()
                : List.of();
    }

    /** The element that a diagram, table, shape or line stands for. */
    public static Optional<EObject> target(EObject view) {
        return value(view, "target", EObject.class);
    }
}
