package org.haulberg.io.network;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.haulberg.io.ReadOptions;
import org.haulberg.io.internal.cells.InputFiles;
import org.haulberg.io.internal.cells.LimitException;
import org.haulberg.io.internal.cells.Names;
import org.haulberg.io.internal.cells.Reading;
import org.haulberg.io.internal.network.Coordinates;
import org.haulberg.io.internal.network.LinkFiles;
import org.haulberg.io.internal.network.LinkSource;
import org.haulberg.io.internal.network.NetworkDraft;
import org.haulberg.io.internal.network.TableLinks;
import org.haulberg.io.internal.network.TntpLinks;
import org.haulberg.model.InputException;

/** Imports published road networks: a TNTP file, a GMNS folder or any table of links. One link becomes one arc. */
public final class Networks {
    private Networks() {}

    /** Reads a network, or refuses with all errors at once. */
    public static ImportedNetwork read(Path source, NetworkOptions options) throws InputException {
        Reading reading = new Reading(source, options.text());
        NetworkDraft draft = new NetworkDraft(source, options, reading.faults());
        try (LinkSource links = open(source, reading)) {
            links.read(draft, options);
            if (options.nodes().isPresent()) {
                Coordinates.read(options.nodes().get(), draft, reading);
            }
        } catch (LimitException e) {
            throw e;
        } catch (InputException e) {
            reading.faults().addAll(e);
        }
        return draft.finish();
    }

    /** The columns that can be the cost. This reads only the beginning of the links. */
    public static List<CostColumn> costColumns(Path source, ReadOptions options) throws InputException {
        try (LinkSource links = open(source, new Reading(source, options))) {
            return links.costColumns();
        }
    }

    /** Whether a source is read as GMNS or another table of links, and not as TNTP. Its content tells. */
    public static boolean isGmns(Path source) {
        try {
            return LinkFiles.isTable(source, ReadOptions.DETECT);
        } catch (InputException unreadable) {
            return Names.ending(source).equals("csv");
        }
    }

    /** The file of coordinates that lies beside a TNTP file and is named like it, to offer to the user. */
    public static Optional<Path> nodeFileBeside(Path source) {
        String name = Names.stem(source).toLowerCase(Locale.ROOT).replaceFirst("[_ -]?net(work)?([_ -].*)?$", "");
        try {
            return Files.isDirectory(source) || Names.key(Names.stem(source)).matches("links?")
                    ? Optional.empty()
                    : InputFiles.list(source.toAbsolutePath().getParent()).stream()
                            .filter(file -> file.getFileName()
                                    .toString()
                                    .toLowerCase(Locale.ROOT)
                                    .matches(Pattern.quote(name)
                                            + "[_ -]?(nodes?|coordinates)([_ ][\\d_]*)?\\.(tntp|txt|geojson|csv)"))
                            .map(file -> source.resolveSibling(file.getFileName()))
                            .findFirst();
        } catch (InputException unreadableFolder) {
            return Optional.empty();
        }
    }

    private static LinkSource open(Path source, Reading reading) throws InputException {
        return LinkFiles.isTable(source, reading.options())
                ? new TableLinks(source, reading)
                : new TntpLinks(source, reading);
    }
}
