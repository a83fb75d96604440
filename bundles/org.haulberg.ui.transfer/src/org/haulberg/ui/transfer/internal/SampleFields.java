package org.haulberg.ui.transfer.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Spinner;
import org.haulberg.io.Scenarios;
import org.haulberg.io.network.SampleOptions;
import org.haulberg.io.network.Samples;
import org.haulberg.model.Limits;
import org.haulberg.model.Problem;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.validation.ScenarioValidator;

/** How many sample plants, markets and carriers to make up, and from which seed. */
final class SampleFields {
    private final Composite row;
    private final Spinner plants;
    private final Spinner markets;
    private final Spinner carriers;
    private final Spinner seed;

    SampleFields(Composite parent, Runnable changed) {
        row = Rows.row(parent, "Plan&ts:", 7);
        plants = spinner(Limits.PLANTS.max(), SampleOptions.DEFAULT.plants(), changed);
        Rows.label(row, "&Markets:");
        markets = spinner(Limits.MARKETS.max(), SampleOptions.DEFAULT.markets(), changed);
        Rows.label(row, "&Carriers:");
        carriers = spinner(Limits.CARRIERS.max(), SampleOptions.DEFAULT.carriers(), changed);
        Rows.label(row, "S&eed:");
        seed = spinner(999_999, (int) SampleOptions.DEFAULT.seed(), changed);
    }

    SampleOptions options() {
        return new SampleOptions(
                plants.getSelection(), markets.getSelection(), carriers.getSelection(), seed.getSelection());
    }

    void setCounts(SampleOptions options) {
        plants.setSelection(options.plants());
        markets.setSelection(options.markets());
        carriers.setSelection(options.carriers());
    }

    void setEnabled(boolean enabled) {
        Stream.of(row.getChildren()).forEach(field -> field.setEnabled(enabled));
    }

    /** Adds samples to a scenario that nobody else holds, and tells of the outcome. */
    static Outcome<Scenario> apply(Scenario scenario, Optional<SampleOptions> options, List<String> before) {
        List<String> lines = new ArrayList<>(before);
        options.ifPresent(chosen -> lines.add("Adds " + Samples.add(scenario, chosen)
                + ", in place of any earlier samples. Their figures are made up, and they are marked as samples."));
        lines.add("The scenario will have " + Scenarios.describe(scenario) + ".");
        return Outcome.of(
                scenario,
                scenario,
                lines,
                ScenarioValidator.validate(scenario).stream()
                        .limit(100)
                        .map(finding -> new Problem(finding.severity(), "", "", finding.message()))
                        .toList());
    }

    private Spinner spinner(long max, int value, Runnable changed) {
        Spinner spinner = new Spinner(row, SWT.BORDER);
        spinner.setValues(value, 0, (int) max, 0, 1, 10);
        spinner.addModifyListener(event -> changed.run());
        return spinner;
    }
}
