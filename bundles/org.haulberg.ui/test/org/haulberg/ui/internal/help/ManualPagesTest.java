package org.haulberg.ui.internal.help;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual as web pages. */
class ManualPagesTest {

    @TempDir
    Path folder;

    @Test
    void tablesAnchorsAndLinksBecomeHtml() throws IOException {
        Path source = Files.createDirectories(folder.resolve("source"));
        Files.writeString(source.resolve("a.md"), """
                # A & B

                [on](b.md#its-limits), [code](../examples/solver), [web](https://example.org/x.md), <b>

                | x |
                |---|
                | 1 |
                """);
        Files.writeString(source.resolve("b.md"), "# Second\n\n## Its limits\n");
        ManualPages.write(source, folder.resolve("out"));
        String page = Files.readString(folder.resolve("out/a.html"));
        for (String part : List.of(
                "<title>A &amp; B",
                "<a href=\"b.html#its-limits\">on</a>, code, <a href=\"https://example.org/x.md\">web</a>, &lt;b&gt;",
                "<td>1</td>",
                "<a href=\"b.html\">Second</a>")) {
            assertTrue(page.contains(part), part);
        }
        assertTrue(Files.readString(folder.resolve("out/b.html")).contains("<h2 id=\"its-limits\">"));
    }

    @Test
    void thePagesThatHelpOpensExistWithTheirPicture() throws IOException {
        ManualPages.write(Path.of("../../docs"), folder);
        for (String file : List.of("tutorial.html", "workbench.html", "images/workbench.png")) {
            assertTrue(Files.isRegularFile(folder.resolve(file)), file);
        }
    }
}
