package org.haulberg.model.internal.files;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import org.eclipse.emf.ecore.EObject;
import org.haulberg.model.editing.ScenarioOrder;

/**
 * Names elements in URIs by their class and key, as in {@code Node:Ulm} or {@code Tariff:c1:a7:3}, so that a diagram
 * file keeps pointing at the same element when others come and go. Diagram files store these: they must never change.
 */
final class Fragments {
    private Fragments() {}

    static String of(EObject element) {
        var fragment = new StringBuilder(element.eClass().getName());
        for (String part : ScenarioOrder.key(element)) {
            fragment.append(':').append(URLEncoder.encode(part, StandardCharsets.UTF_8));
        }
        return fragment.toString();
    }
}
