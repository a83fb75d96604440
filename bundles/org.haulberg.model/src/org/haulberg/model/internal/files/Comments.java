package org.haulberg.model.internal.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Carries the XML comments that a user wrote in a file through an edit, each with the line that follows it. */
final class Comments extends AdapterImpl {
    /** Stands for the end of the file, after its last line. */
    static final String END = "";

    private final Map<String, List<String>> byElementName = new HashMap<>();

    private Comments() {}

    /** Notes comments that stood before the XML element of this name, which belongs to the given model element. */
    static void keep(EObject element, String elementName, List<String> texts) {
        Comments comments = (Comments) EcoreUtil.getAdapter(element.eAdapters(), Comments.class);
        if (comments == null) {
            comments = new Comments();
            element.eAdapters().add(comments);
        }
        comments.byElementName
                .computeIfAbsent(elementName, name -> new ArrayList<>())
                .addAll(texts);
    }

    static List<String> before(EObject element, String elementName) {
        // Asking for the adapters of an element that has none would allocate a list that it then keeps.
        if (((InternalEObject) element).eNotificationRequired()
                && EcoreUtil.getAdapter(element.eAdapters(), Comments.class) instanceof Comments comments) {
            return comments.byElementName.getOrDefault(elementName, List.of());
        }
        return List.of();
    }

    @Override
    public boolean isAdapterForType(Object type) {
        return type == Comments.class;
    }
}
