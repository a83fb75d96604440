package org.haulberg.ui.editor.internal.diagram;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.haulberg.model.Severity;
import org.haulberg.model.validation.Finding;

/** The validator's findings, gathered at the node or arc where the diagram shows them. */
final class Problems {
    private final Map<EObject, List<Finding>> findings = new IdentityHashMap<>();
    private final Map<EObject, Severity> worst = new IdentityHashMap<>();

    Problems(List<Finding> all) {
        for (Finding finding : all) {
            StandIns.of(finding.element()).ifPresent(element -> {
                findings.computeIfAbsent(element, key -> new ArrayList<>()).add(finding);
                worst.merge(element, finding.severity(), (one, other) -> one == Severity.ERROR ? one : other);
            });
        }
    }

    List<Finding> at(EObject nodeOrArc) {
        return findings.getOrDefault(nodeOrArc, List.of());
    }

    Map<EObject, Severity> worst() {
        return worst;
    }
}
