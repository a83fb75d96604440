package org.haulberg.io.internal.scenario;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.haulberg.io.internal.cells.Origin;
import org.haulberg.io.internal.cells.Place;
import org.haulberg.model.Problem;
import org.haulberg.model.columns.ScenarioTable;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.validation.Finding;

/** Remembers the row of each element, so that a finding of the validator can name its cell. */
final class RowPlaces {
    /** Where an element's cells are. An element of {@code plant_periods} can have several. */
    private record Entry(EObject element, HeaderLayout layout, int row, int[] columns, long filled) {}

    private final Path source;
    private final Map<EClass, List<Entry>> unindexed = new HashMap<>();
    private final Map<EObject, Entry> index = new IdentityHashMap<>();
    private final Map<EObject, List<Entry>> further = new IdentityHashMap<>();
    private final Map<ScenarioTable, Origin> origins = new EnumMap<>(ScenarioTable.class);

    RowPlaces(Path source) {
        this.source = source;
    }

    void add(ScenarioTable table, Origin origin) {
        origins.put(table, origin);
    }

    void add(EObject element, Line line) {
        long filled = 0;
        for (int field = 0; field < line.columns().length; field++) {
            filled |= line.cell(field).isEmpty() ? 0 : 1L << field;
        }
        unindexed
                .computeIfAbsent(element.eClass(), type -> new ArrayList<>())
                .add(new Entry(element, line.scan().layout(), line.row().number(), line.columns(), filled));
    }

    int rowOf(EObject element) {
        return entry(element).row();
    }

    /** Whether a feature of an element was read from a cell that is not empty. */
    boolean hasCell(EObject element, EStructuralFeature feature) {
        Entry entry = entry(element);
        List<Field> fields = entry == null ? List.of() : Field.of(entry.layout().table());
        return IntStream.range(0, fields.size())
                .anyMatch(i -> fields.get(i).feature() == feature && (entry.filled() & 1L << i) != 0);
    }

    Problem locate(Finding finding) {
        Place place = place(finding.element(), finding.feature());
        return new Problem(finding.severity(), place.file(), place.within(), finding.message());
    }

    private Place place(EObject element, EStructuralFeature feature) {
        Entry first = entry(element);
        if (first == null || element instanceof Scenario && feature instanceof EReference) {
            Origin origin = feature == null
                    ? null
                    : TableSource.tableNamed(feature.getName())
                            .map(origins::get)
                            .orElse(null);
            return origin == null ? Place.of(source) : origin.whole();
        }
        List<Field> fields = Field.of(first.layout().table());
        int field = 0;
        while (field < fields.size() && (feature == null || fields.get(field).feature() != feature)) {
            field++;
        }
        if (field == fields.size()) {
            return first.layout().place(first.row(), first.columns()[0]);
        }
        Entry holder = first;
        for (Entry other : further.getOrDefault(element, List.of())) {
            holder = (holder.filled() & 1L << field) == 0 ? other : holder;
        }
        int column = holder.columns()[field];
        return column < 0
                ? holder.layout()
                        .sheet()
                        .origin()
                        .cell(holder.row(), -1, fields.get(field).name())
                : holder.layout().place(holder.row(), column);
    }

    /** Entries are indexed only when one of their kind is asked for, which a clean scenario never does. */
    private Entry entry(EObject element) {
        for (Entry entry : unindexed.getOrDefault(element.eClass(), List.of())) {
            if (index.putIfAbsent(entry.element(), entry) != null) {
                further.computeIfAbsent(entry.element(), key -> new ArrayList<>())
                        .add(entry);
            }
        }
        unindexed.remove(element.eClass());
        return index.get(element);
    }
}
