package org.haulberg.io.internal.network;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.haulberg.io.ReadOptions;
import org.haulberg.io.internal.cells.Faults;
import org.haulberg.io.internal.cells.InputFiles;
import org.haulberg.io.internal.cells.Names;
import org.haulberg.io.internal.cells.Place;
import org.haulberg.io.internal.cells.Reading;
import org.haulberg.io.internal.cells.TextFile;
import org.haulberg.io.internal.workbook.WorkbookFormat;
import org.haulberg.model.InputException;
import org.haulberg.model.Limits;

/** Tells a table of links from a TNTP file by its content, and finds the tables that lie beside it. */
public final class LinkFiles {
    private static final int HEAD_LENGTH = 16_384;
    private static final int MAX_CANDIDATES = 50;
    private static final int LISTED = 20;

    private final Path folder;
    private final Path links;
    private final List<Path> unread;

    /** The source is the table of links, or a folder that holds one. */
    LinkFiles(Path source, ReadOptions options) throws InputException {
        folder = Files.isDirectory(source) ? source : Objects.requireNonNullElse(source.getParent(), Path.of(""));
        unread = new ArrayList<>(InputFiles.list(folder));
        unread.removeIf(file -> !Set.of("csv", "tsv", "txt").contains(Names.ending(file)));
        links = Files.isDirectory(source) ? linksIn(options) : source;
        unread.removeIf(file -> file.getFileName().equals(links.getFileName()));
    }

    /**
     * Whether a source is read as a table: a folder, a workbook, or delimited text whose header names a link's ends.
     * Text with TNTP's metadata or comments is not, nor is its own header above lines that it ends with a semicolon.
     */
    public static boolean isTable(Path source, ReadOptions options) throws InputException {
        if (Files.isDirectory(source) || WorkbookFormat.of(source).isPresent()) {
            return true;
        }
        String head = TextFile.open(source, Limits.FILE_BYTES.max(), options, new Faults(source))
                .head(HEAD_LENGTH);
        if (head.lines().anyMatch(line -> line.matches("\\s*(~|<[A-Za-z ]+>).*"))) {
            return false;
        }
        try (var table = new NetworkTable(source, new Reading(source, options), LinkEnds.headerNames())) {
            Optional<LinkEnds> ends = LinkEnds.of(table);
            if (ends.isEmpty()) {
                return isNamed(source, "links?") && Names.ending(source).equals("csv");
            }
            return ends.get().dialect() != LinkEnds.Dialect.TNTP
                    || table.rows().sheet().separator() != '\t'
                    || head.lines().noneMatch(line -> line.strip().endsWith(";"));
        }
    }

    Path folder() {
        return folder;
    }

    Path links() {
        return links;
    }

    /** Whether the links' file is named as in a GMNS folder. */
    boolean isUsualName() {
        return isNamed(links, "links?");
    }

    /** Takes the table of a kind: the one named like the links, as road_node.csv beside road_link.csv, or else the plain one. */
    Optional<Path> take(String kind) {
        String twin = Names.key(Names.stem(links).toLowerCase(Locale.ROOT).replaceFirst("link(?!.*link)", kind));
        Optional<Path> found = named(twin).or(() -> named(kind)).or(() -> named(kind + "s"));
        found.ifPresent(unread::remove);
        return found;
    }

    /** The names of the tables that were not taken. */
    String unread() {
        return names(unread);
    }

    private Optional<Path> named(String key) {
        return unread.stream()
                .filter(file -> Names.key(Names.stem(file)).equals(key))
                .findFirst();
    }

    private Path linksIn(ReadOptions options) throws InputException {
        Optional<Path> usual = named("link").or(() -> named("links"));
        if (usual.isPresent()) {
            return usual.get();
        }
        List<Path> found = unread.stream()
                .limit(MAX_CANDIDATES)
                .filter(file -> holdsLinks(file, options))
                .toList();
        if (found.size() != 1) {
            throw Place.of(folder)
                    .refuse(
                            found.isEmpty()
                                    ? "there is no link.csv here; name a GMNS folder, a table of links or a TNTP network file"
                                    : "there is no link.csv here, and several tables hold links; name one of "
                                            + names(found));
        }
        return found.get(0);
    }

    private static boolean holdsLinks(Path file, ReadOptions options) {
        try (var table = new NetworkTable(file, new Reading(file, options), LinkEnds.headerNames())) {
            return LinkEnds.of(table)
                    .filter(ends -> ends.dialect().hasCompanions())
                    .isPresent();
        } catch (InputException unreadable) {
            return false;
        }
    }

    private static boolean isNamed(Path file, String pattern) {
        return Names.key(Names.stem(file)).matches(pattern);
    }

    private static String names(List<Path> files) {
        return files.stream()
                        .limit(LISTED)
                        .map(file -> file.getFileName().toString())
                        .collect(Collectors.joining(", "))
                + (files.size() > LISTED ? " and " + (files.size() - LISTED) + " more" : "");
    }
}
