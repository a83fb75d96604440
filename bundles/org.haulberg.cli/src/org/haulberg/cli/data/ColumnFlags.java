package org.haulberg.cli.data;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.haulberg.fit.TableChoices;
import org.haulberg.io.ReadOptions;
import org.haulberg.io.headers.Role;
import org.haulberg.model.text.Labels;
import picocli.CommandLine.Option;

/** The options of the commands that read a table of the user's own. */
final class ColumnFlags {
    @Option(
            names = "--column",
            paramLabel = "ROLE=HEADER",
            order = 1,
            description = "Names the column that has a role. ROLE= leaves a recognised one out.")
    private Map<String, String> columns = new LinkedHashMap<>();

    @Option(
            names = "--where",
            paramLabel = "HEADER=VALUE",
            order = 2,
            description = "Keeps only the rows that have this value in this column.")
    private Map<String, String> where = new LinkedHashMap<>();

    @Option(
            names = "--sheet",
            paramLabel = "NAME",
            order = 3,
            description = "The sheet of a workbook. Default: the one with the most usual headers.")
    private String sheet;

    /** The user's choices; an {@link IllegalArgumentException} if they name another role than these. */
    TableChoices choices(List<Role> roles, ReadOptions text) {
        Map<Role, String> chosen = new EnumMap<>(Role.class);
        columns.forEach((word, header) -> chosen.put(
                Role.named(word)
                        .filter(roles::contains)
                        .orElseThrow(() -> new IllegalArgumentException("'" + word + "' is not a role; write "
                                + Labels.either(roles.stream().map(Role::word).toList()) + ".")),
                header));
        return new TableChoices(chosen, where, Optional.ofNullable(sheet), text);
    }
}
