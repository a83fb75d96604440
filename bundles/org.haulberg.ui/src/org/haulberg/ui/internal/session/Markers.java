package org.haulberg.ui.internal.session;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.haulberg.model.Severity;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.text.Labels;
import org.haulberg.model.validation.Finding;
import org.haulberg.ui.internal.Ui;

/** Shows one session's findings as markers on its file, and leads from a marker back to its element. */
public final class Markers {
    /** The type of the markers. They are not kept between runs. */
    public static final String TYPE = Ui.ID + ".problem";
    /** The attribute that holds the element's URI fragment, relative to the scenario. */
    private static final String ELEMENT = "element";

    private static final String FEATURE = "feature";
    private static final int MOST_MARKERS = 1000;

    private final IFile file;
    private final Job job = Job.createSystem("Updating problems", (ICoreRunnable) monitor -> update());
    private final List<IMarker> shown = new ArrayList<>();
    private List<Map<String, Object>> shownAttributes = List.of();
    private volatile List<Finding> findings = List.of();

    Markers(IFile file) {
        this.file = file;
    }

    /** Returns the finding that {@code marker} stands for, if it is ours and its element is in {@code scenario}. */
    public static Optional<Finding> locate(IMarker marker, Scenario scenario) {
        String fragment = marker.getAttribute(ELEMENT, null);
        if (fragment == null) {
            return Optional.empty();
        }
        EObject element;
        try {
            element = fragment.isEmpty() ? scenario : EcoreUtil.getEObject(scenario, fragment);
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
        boolean error = marker.getAttribute(IMarker.SEVERITY, 0) == IMarker.SEVERITY_ERROR;
        return Optional.ofNullable(element)
                .map(found -> new Finding(
                        error ? Severity.ERROR : Severity.WARNING,
                        found,
                        found.eClass().getEStructuralFeature(marker.getAttribute(FEATURE, "")),
                        marker.getAttribute(IMarker.MESSAGE, "")));
    }

    /** Replaces the markers, in the background. The findings are those of a snapshot. */
    void show(List<Finding> current) {
        if (file != null && !(current.isEmpty() && findings.isEmpty())) {
            findings = current;
            job.schedule();
        }
    }

    private void update() throws CoreException {
        List<Finding> current = findings;
        List<Map<String, Object>> wanted = new ArrayList<>(current.stream()
                .sorted(Comparator.comparing(finding -> !finding.isError()))
                .limit(MOST_MARKERS)
                .map(Markers::attributes)
                .toList());
        if (current.size() > MOST_MARKERS) {
            wanted.add(Map.of(
                    IMarker.SEVERITY,
                    IMarker.SEVERITY_INFO,
                    IMarker.MESSAGE,
                    (current.size() - MOST_MARKERS)
                            + " more problems are not listed; 'haulberg validate' lists them."));
        }
        if (wanted.equals(shownAttributes) || !Ui.isRunning()) {
            return;
        }
        file.getWorkspace()
                .run(
                        monitor -> {
                            file.getWorkspace().deleteMarkers(shown.toArray(IMarker[]::new));
                            shown.clear();
                            shownAttributes = List.of();
                            if (file.exists()) {
                                for (Map<String, Object> attributes : wanted) {
                                    shown.add(file.createMarker(TYPE, attributes));
                                }
                                shownAttributes = wanted;
                            }
                        },
                        null,
                        IWorkspace.AVOID_UPDATE,
                        null);
    }

    private static Map<String, Object> attributes(Finding finding) {
        EObject element = finding.element();
        var attributes = new HashMap<String, Object>();
        attributes.put(IMarker.SEVERITY, finding.isError() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING);
        attributes.put(IMarker.MESSAGE, clipped(finding.message()));
        attributes.put(IMarker.LOCATION, clipped(Labels.of(element)));
        attributes.put(ELEMENT, EcoreUtil.getRelativeURIFragmentPath(EcoreUtil.getRootContainer(element), element));
        attributes.put(
                FEATURE, finding.feature() == null ? "" : finding.feature().getName());
        return attributes;
    }

    /** A marker refuses attributes above 64 kB. */
    private static String clipped(String text) {
        return text.length() > 2000 ? text.substring(0, 2000) + "…" : text;
    }
}
