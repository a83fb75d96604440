package org.haulberg.model.columns;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.haulberg.model.columns.ScenarioColumn.Kind;
import org.haulberg.model.scenario.RuleKind;
import org.haulberg.model.text.FeatureText;
import org.haulberg.model.text.Labels;
import org.junit.jupiter.api.Test;

/** The manual lists the columns once, in docs/tables.md, and says of each what the metamodels say. */
class ColumnDocsTest {
    private static final Path DOCS = Path.of("..", "..", "docs");

    @Test
    void theManualListsExactlyTheMetamodelsColumns() throws IOException {
        List<String> expected = new ArrayList<>();
        for (ScenarioTable table : ScenarioTable.all()) {
            table.columnsAsWritten().forEach(column -> expected.add(line(column)));
        }
        List<String> listed = Files.readAllLines(DOCS.resolve("tables.md")).stream()
                .filter(line -> line.matches("\\| `\\w+` \\| `\\w+` \\|.*"))
                .toList();
        assertEquals("", lacking(expected, listed), "docs/tables.md lacks these lines");
        assertEquals("", lacking(listed, expected), "docs/tables.md has lines that no metamodel has");
    }

    @Test
    void theFormatsPageNamesEveryLineAndEveryAttributeThatIsNotItsColumnsName() throws IOException {
        String page = Files.readString(DOCS.resolve("freight-format.md"));
        for (ScenarioTable table : ScenarioTable.all()) {
            for (ScenarioColumn column : table.columns()) {
                assertTrue(page.contains("`" + column.lineName() + "`"), column::lineName);
                assertTrue(
                        column.attributeName().equals(column.name())
                                || page.contains("`" + column.attributeName() + "` for `" + column.name() + "`"),
                        column::toString);
            }
        }
    }

    private static String lacking(List<String> wanted, List<String> present) {
        return wanted.stream()
                .filter(line -> !present.contains(line))
                .map(line -> "\n" + line)
                .collect(Collectors.joining());
    }

    private static String line(ScenarioColumn column) {
        String rule = column.isUsedBy(RuleKind.PAPER) ? column.isUsedBy(RuleKind.TENDER) ? "" : "paper" : "tender";
        String takes = column.kind() == Kind.CHOICE
                ? Labels.either(column.choices())
                : column.kind() == Kind.FLAG ? "yes or no" : column.range().toString();
        String unit = column.unit(null);
        String empty =
                column.need() == ScenarioColumn.Need.REQUIRED ? "needed" : FeatureText.ofValue(column.defaultValue());
        return "| `" + column.table().tableName() + "` | `" + column.name() + "` | "
                + String.join(
                        " | ",
                        column.help(),
                        takes.isEmpty() || unit.isEmpty() ? takes + unit : takes + "; " + unit,
                        empty,
                        rule,
                        Integer.toString(column.since()))
                + " |";
    }
}
