package org.haulberg.ui.transfer.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.haulberg.io.network.CostColumn;
import org.haulberg.io.network.ImportedNetwork;
import org.haulberg.io.network.NetworkOptions;
import org.haulberg.io.network.Networks;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.text.Numbers;

/** Chooses a published network and its cost, and shows what would be read and left out. */
final class NetworkPage extends PreviewPage<Scenario> {
    private PathField source;
    private PathField nodes;
    private Combo cost;
    private Text factor;
    private Text unit;
    private Text costIfEmpty;
    private Text uses;
    private Button twoWayIfEmpty;
    private TextChoices text;
    private List<CostColumn> columns = List.of();
    private Optional<Path> offeredNodes = Optional.empty();

    NetworkPage() {
        super("Road Network", "Choose a TNTP file or a GMNS folder. One link becomes one arc.");
    }

    Path source() {
        return source.path().orElseThrow();
    }

    @Override
    void createFields(Composite parent) {
        source = new PathField(parent, "Net&work:", "A TNTP file, or a GMNS folder with link.csv", this::sourceChanged)
                .withFileButton("TNTP networks", "*.tntp;*.txt")
                .withFolderButton();
        nodes = new PathField(parent, "C&oordinates:", "Optional: a TNTP node file, CSV or GeoJSON", this::refresh)
                .withFileButton("Coordinates", "*.tntp;*.geojson;*.json;*.csv;*.txt");
        Composite costRow = Rows.row(parent, "Arc &cost:", 7);
        cost = Rows.choice(costRow, List.of(NetworkOptions.DEFAULT.costColumn()), this::refresh);
        GridDataFactory.swtDefaults().hint(190, SWT.DEFAULT).applyTo(cost);
        Rows.label(costRow, "&times");
        factor = Rows.text(costRow, "1", 60, this::refresh);
        Rows.label(costRow, "&Unit:");
        unit = Rows.text(costRow, "As stated", 90, this::refresh);
        Rows.label(costRow, "If &empty:");
        costIfEmpty = Rows.text(costRow, "Refuse", 70, this::refresh);
        Composite gmnsRow = Rows.row(parent, "Only &links for:", 2);
        uses = Rows.text(gmnsRow, "All uses, or such as truck", 210, this::refresh);
        twoWayIfEmpty = Rows.button(gmnsRow, SWT.CHECK, "Links with no value for directed are two-wa&y", this::refresh);
        text = new TextChoices(parent, this::refresh);
    }

    @Override
    void refresh() {
        Optional<Path> path = source.path();
        boolean gmns = path.filter(Networks::isGmns).isPresent();
        uses.setEnabled(gmns);
        twoWayIfEmpty.setEnabled(gmns);
        OptionalDouble times = factor.getText().isBlank() ? OptionalDouble.of(1) : Numbers.parse(factor.getText());
        OptionalDouble ifEmpty = Numbers.parse(costIfEmpty.getText());
        if (path.isEmpty() || times.orElse(-1) < 0 || !costIfEmpty.getText().isBlank() && ifEmpty.orElse(-1) < 0) {
            ask(
                    path.isEmpty()
                            ? "Choose a network to see what would be imported."
                            : "The factor and the value for empty cells must be numbers of at least 0, with a decimal point.");
            return;
        }
        NetworkOptions options = new NetworkOptions(
                nodes.path(),
                chosenColumn(),
                times.getAsDouble(),
                ifEmpty,
                Optional.of(unit.getText().strip()).filter(label -> !label.isEmpty()),
                gmns && !uses.getText().isBlank() ? List.of(uses.getText().strip()) : List.of(),
                !twoWayIfEmpty.getSelection(),
                text.options());
        Display display = Display.getCurrent();
        start(path.get(), () -> {
            List<CostColumn> found = Networks.costColumns(path.get(), options.text());
            display.asyncExec(() -> offer(path, found));
            ImportedNetwork network = Networks.read(path.get(), options);
            List<String> lines = new ArrayList<>(network.read());
            network.leftOut()
                    .forEach(line ->
                            lines.add("Left out: " + Character.toLowerCase(line.charAt(0)) + line.substring(1)));
            return Outcome.of(network.scenario(), network.scenario(), lines, network.warnings());
        });
    }

    /** Offers the coordinates that lie beside the network, unless the user has named others. */
    private void sourceChanged() {
        if (nodes.path().equals(offeredNodes)) {
            offeredNodes = source.path().filter(Files::isRegularFile).flatMap(Networks::nodeFileBeside);
            nodes.set(offeredNodes);
        }
        refresh();
    }

    private String chosenColumn() {
        return columns.isEmpty() || cost.getSelectionIndex() < 0
                ? NetworkOptions.DEFAULT.costColumn()
                : columns.get(cost.getSelectionIndex()).name();
    }

    private void offer(Optional<Path> path, List<CostColumn> found) {
        if (cost.isDisposed() || !source.path().equals(path) || found.equals(columns)) {
            return;
        }
        String before = chosenColumn();
        List<String> names = found.stream()
                .map(column -> column.name().toLowerCase(Locale.ROOT))
                .toList();
        int kept = names.indexOf(before.toLowerCase(Locale.ROOT));
        columns = found;
        cost.setItems(found.stream().map(CostColumn::label).toArray(String[]::new));
        cost.select(kept >= 0 ? kept : names.indexOf(NetworkOptions.DEFAULT.costColumn()));
        if (!chosenColumn().equalsIgnoreCase(before)) {
            refresh();
        }
    }
}
