package org.haulberg.model.files;

import org.haulberg.model.Problem;
import org.haulberg.model.internal.files.Source;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.validation.Finding;

/** A scenario just read from a {@code .freight} file, with the place that each element came from. */
public final class FreightDocument {
    private final Scenario scenario;
    private final Source source;

    FreightDocument(Scenario scenario, Source source) {
        this.scenario = scenario;
        this.source = source;
    }

    /** The scenario, not yet validated. */
    public Scenario scenario() {
        return scenario;
    }

    /** The finding, placed at the line and column of its value or element. */
    public Problem locate(Finding finding) {
        return new Problem(
                finding.severity(),
                source.name(),
                source.placeOf(finding.element(), finding.feature()),
                finding.message());
    }
}
