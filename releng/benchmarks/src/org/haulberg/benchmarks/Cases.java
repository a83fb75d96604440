package org.haulberg.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.haulberg.benchmarks.SeededTables.Size;

/** The scenarios of the standard rows. The public networks may not be shipped, so seeded ones can stand in. */
record Cases(Path home, Path folder, Path scratch) {
    Path small() {
        return home.resolve("examples/paper-example-1.freight");
    }

    Path medium() throws IOException {
        return givenOrSeeded("sioux-falls", new Size(24, 3, 24, 3, 12));
    }

    Path large() throws IOException {
        return givenOrSeeded("chicago-sketch", new Size(933, 6, 387, 4, 52));
    }

    Path huge() throws IOException {
        return givenOrSeeded("chicago-regional", new Size(12_979, 12, 1790, 6, 52));
    }

    Path seeded(String name, Size size) throws IOException {
        Path tables = scratch.resolve(name);
        if (!Files.exists(tables)) {
            SeededTables.write(size, tables);
        }
        return tables;
    }

    private Path givenOrSeeded(String name, Size size) throws IOException {
        return folder == null ? seeded("seeded-like-" + name, size) : folder.resolve(name);
    }
}
