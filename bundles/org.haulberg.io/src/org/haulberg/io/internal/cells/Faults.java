package org.haulberg.io.internal.cells;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Supplier;
import org.haulberg.model.InputException;
import org.haulberg.model.Problem;

/** Collects the errors and warnings of one reading, so that all come at once. Beyond a thousand they are counted. */
public final class Faults {
    private static final int LISTED = 1000;

    private final Path source;
    private final List<Problem> listed = new ArrayList<>();
    private int errors;
    private int warnings;

    public Faults(Path source) {
        this.source = source;
    }

    public void error(Place place, String cause) {
        add(place.error(cause));
    }

    public void warning(Place place, String cause) {
        add(place.warning(cause));
    }

    public void add(Problem problem) {
        add(problem.isError(), () -> problem);
    }

    /** Counts a problem, and works it out only if it is to be listed. */
    public void add(boolean error, Supplier<Problem> problem) {
        int count = error ? ++errors : ++warnings;
        if (count <= LISTED) {
            listed.add(problem.get());
        }
    }

    public void addAll(InputException failure) {
        failure.problems().forEach(this::add);
    }

    public int errorCount() {
        return errors;
    }

    public List<Problem> problems() {
        // A row with a column for each period is read once for each, and can have the same fault each time.
        List<Problem> all = new ArrayList<>(new LinkedHashSet<>(listed));
        if (errors > LISTED) {
            all.add(Place.of(source).error(Names.count(errors - LISTED, "more error") + " not listed"));
        }
        if (warnings > LISTED) {
            all.add(Place.of(source).warning(Names.count(warnings - LISTED, "more warning") + " not listed"));
        }
        return all;
    }

    public void throwIfErrors() throws InputException {
        if (errors > 0) {
            throw new InputException(problems());
        }
    }
}
