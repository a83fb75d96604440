package org.haulberg.ui.editor.internal.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.haulberg.model.InputException;
import org.haulberg.model.files.AtomicFiles;
import org.haulberg.model.files.FreightFiles;
import org.haulberg.model.scenario.Scenario;

/**
 * An editor's file. It knows which bytes the editor's scenario came from, and watches the disk for others. It asks the
 * disk itself, since the workspace does not hear of what git does.
 */
public final class ScenarioFile {
    private static final long POLL_MILLIS = 700;
    private static final long SMALL_BYTES = 200_000;

    private final IFile handle;
    private final Path path;
    private final Job watcher = Job.createSystem("Watching a scenario's file", (ICoreRunnable) this::poll);
    private final Consumer<Report> listener;
    private volatile String digest;
    private volatile Stamp seen;
    private volatile boolean closed;

    /** What tells, without reading a file, that it may have changed. */
    private record Stamp(FileTime modified, long size, Object key, boolean readable) {
        static Stamp of(Path path) {
            try {
                var attributes = Files.readAttributes(path, BasicFileAttributes.class);
                return new Stamp(
                        attributes.lastModifiedTime(), attributes.size(), attributes.fileKey(), Files.isReadable(path));
            } catch (IOException missing) {
                return new Stamp(null, 0, null, false);
            }
        }
    }

    /** The file was touched; {@code other} is empty if it holds the editor's own bytes after all. */
    public record Report(ScenarioFile file, Optional<DiskState> other, String comparedWith) {
        /** Whether the editor has neither saved, reloaded nor closed since. */
        public boolean current() {
            return !file.closed && Objects.equals(comparedWith, file.digest);
        }
    }

    /** Makes a file that is not yet read or watched. The listener is called in the background. */
    public ScenarioFile(IFile handle, Consumer<Report> listener) {
        this.handle = handle;
        this.listener = listener;
        path = Path.of(handle.getLocation().toOSString());
    }

    /** The file in the workspace. */
    public IFile handle() {
        return handle;
    }

    /** The file on disk. */
    public Path path() {
        return path;
    }

    /** Whether reading or writing the file takes no time that a user would notice. */
    public boolean small() {
        return Stamp.of(path).size() < SMALL_BYTES;
    }

    /** Reads the file now, unless it holds the editor's own bytes. */
    public Optional<DiskState> readIfChanged() {
        return DiskState.readIfChanged(path, digest);
    }

    /** Notes that the editor's scenario now stands on this state of the file. */
    public void adopt(DiskState state) {
        digest = state.digest();
    }

    /** Notes that the editor's scenario does not come from what the file holds, which is then reported as a change. */
    public void disown() {
        digest = null;
        lookAgain();
    }

    /** Takes over from the same file under its former name. */
    public void succeed(ScenarioFile former) {
        digest = former.digest;
    }

    /** Starts to watch. A file that was never read is reported at once. */
    public void watch() {
        watcher.schedule();
    }

    /** Makes the next look compare the bytes, even if the file seems untouched. */
    public void lookAgain() {
        seen = null;
    }

    /** Stops watching. */
    public void close() {
        closed = true;
        watcher.cancel();
    }

    /** Replaces the file, all or nothing, and keeps what it held in the workspace's local history. */
    public void write(Scenario scenario) throws InputException, IOException {
        byte[] bytes = FreightFiles.toBytes(scenario);
        refresh();
        if (Files.isWritable(path) && handle.exists()) {
            try {
                // The workspace keeps history only when it writes, and it does not write atomically. So it appends
                // nothing.
                handle.appendContents(InputStream.nullInputStream(), IResource.FORCE | IResource.KEEP_HISTORY, null);
            } catch (CoreException e) {
                ILog.of(ScenarioFile.class).warn("No local history was kept of " + path, e);
            }
        }
        AtomicFiles.write(path, bytes);
        digest = DiskState.digestOf(bytes);
        refresh();
    }

    private void poll(IProgressMonitor monitor) {
        Stamp stamp = Stamp.of(path);
        if (!stamp.equals(seen)) {
            String known = digest;
            Optional<DiskState> other = DiskState.readIfChanged(path, known);
            // A file that changed while it was read is still being written; the next look finds it whole.
            if (stamp.equals(Stamp.of(path))) {
                seen = stamp;
                listener.accept(new Report(this, other, known));
                refresh();
            }
        }
        if (!closed) {
            watcher.schedule(POLL_MILLIS);
        }
    }

    private void refresh() {
        try {
            if (!closed && handle.getProject().isOpen() && !handle.isSynchronized(IResource.DEPTH_ZERO)) {
                handle.refreshLocal(IResource.DEPTH_ZERO, null);
            }
        } catch (CoreException e) {
            ILog.of(ScenarioFile.class).warn("The workspace could not refresh " + path, e);
        }
    }
}
