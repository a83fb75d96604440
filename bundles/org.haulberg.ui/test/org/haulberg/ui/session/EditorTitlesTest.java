package org.haulberg.ui.session;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class EditorTitlesTest {
    @Test
    void namesOnlyTheFoldersThatTellNamesakesApart() {
        List<Path> open = Stream.of(
                        "/w/examples/a.freight", "/h/2024/q1/a.freight", "/h/2025/q1/a.freight", "/h/b.freight")
                .map(Path::of)
                .toList();
        assertEquals(
                List.of("a.freight (examples)", "a.freight (2024/q1)", "a.freight (2025/q1)", "b.freight"),
                open.stream()
                        .map(file -> EditorTitles.title(file, open).replace('\\', '/'))
                        .toList());
    }
}
