package org.haulberg.ui.recovery;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.resources.ResourcesPlugin;

/**
 * Where a workbench keeps its recovery copies: a folder in its workspace that only the user can read, and that is locked
 * while the workbench runs. Workbenches that run side by side have numbered workspaces, and whichever starts next takes
 * over the copies of those that have ended.
 */
public final class RecoveryFolder {
    private static final Path WITHIN_WORKSPACE = Path.of(".metadata", "haulberg-recovery");
    private static final String LOCK = "lock";
    private static RecoveryFolder current;

    private final Path workspace;
    private final Path folder;
    private final String run = UUID.randomUUID().toString();
    private int copies;
    private FileLock lock;

    RecoveryFolder(Path workspace) {
        this.workspace = workspace;
        folder = workspace.resolve(WITHIN_WORKSPACE);
    }

    /** The running workbench's folder. */
    public static synchronized RecoveryFolder current() {
        if (current == null) {
            current = new RecoveryFolder(Path.of(
                    ResourcesPlugin.getWorkspace().getRoot().getLocation().toOSString()));
        }
        return current;
    }

    /** The copies that editors of an earlier run left behind. */
    public synchronized List<Path> leftBehind() throws IOException {
        for (Path other : otherFolders()) {
            try (var channel = openLock(other);
                    FileLock free = channel.tryLock()) {
                for (Path copy : free == null ? List.<Path>of() : copiesIn(other)) {
                    Files.move(copy, prepare().resolve(copy.getFileName()));
                }
            }
        }
        if (!copiesIn(folder).isEmpty()) {
            prepare();
        }
        return copiesIn(folder).stream()
                .filter(copy -> !copy.getFileName().toString().startsWith(run))
                .toList();
    }

    /** The copies of this run and of earlier ones. */
    public List<Path> copies() throws IOException {
        return copiesIn(folder);
    }

    Path workspace() {
        return workspace;
    }

    /** A name that no other copy has. */
    synchronized Path newCopy() {
        return folder.resolve(run + "-" + ++copies + RecoveryFile.EXTENSION);
    }

    /** Makes and locks the folder. */
    synchronized Path prepare() throws IOException {
        Files.createDirectories(folder);
        if (lock == null) {
            var permissions = Files.getFileAttributeView(folder, PosixFileAttributeView.class);
            if (permissions != null) {
                permissions.setPermissions(PosixFilePermissions.fromString("rwx------"));
            }
            lock = openLock(folder).lock();
        }
        return folder;
    }

    private List<Path> otherFolders() {
        String first = String.valueOf(workspace.getFileName()).replaceFirst("-\\d+$", "");
        Pattern numbered = Pattern.compile(Pattern.quote(first) + "(-\\d+)?");
        String[] names = workspace
                .resolve("..")
                .toFile()
                .list((parent, name) -> numbered.matcher(name).matches());
        return Arrays.stream(names == null ? new String[0] : names)
                .map(name -> workspace.resolveSibling(name).resolve(WITHIN_WORKSPACE))
                .filter(other -> !other.equals(folder) && Files.isWritable(other))
                .toList();
    }

    private static FileChannel openLock(Path folder) throws IOException {
        return FileChannel.open(folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    }

    private static List<Path> copiesIn(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(RecoveryFile.EXTENSION))
                    .sorted()
                    .toList();
        }
    }
}
