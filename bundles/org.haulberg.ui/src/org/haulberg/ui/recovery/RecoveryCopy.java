package org.haulberg.ui.recovery;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.haulberg.ui.internal.Ui;

/**
 * Keeps one editor's unsaved content on disk, about a second behind its edits, until the editor saves or closes. Call it on
 * the UI thread.
 * <p>
 * The content is read in the background without a lock. It counts only if the UI thread then finds that no edit came in
 * between; such an edit has scheduled the next attempt anyway.
 */
public final class RecoveryCopy {
    private static final long DELAY_MILLIS = 1000;

    /** What an editor would save. */
    @FunctionalInterface
    public interface Content {
        /** The bytes. This is called in the background. */
        byte[] bytes() throws IOException;
    }

    private record Request(RecoveryFile file, Content content) {}

    private final RecoveryFolder folder = RecoveryFolder.current();
    private final Job job = Job.createSystem("Keeping a recovery copy", (ICoreRunnable) monitor -> write());
    private Path path = folder.newCopy();
    private String stamp = "";
    private volatile Request request;
    private boolean warned;

    /** The editor has content that its file lacks. */
    public void edited(Path original, Content content) {
        request = new Request(new RecoveryFile(path, original, stamp), content);
        job.schedule(DELAY_MILLIS);
    }

    /** The editor agrees with its file, as after opening, saving or reverting. */
    public void clean(Path original) {
        stamp = RecoveryFile.stampOf(original);
        discard();
    }

    /** Carries on with the copy of an earlier run, so that the edits are on disk at every moment. */
    public void continueFrom(RecoveryFile earlier) {
        discard();
        path = earlier.path();
        stamp = earlier.stamp();
    }

    /** Deletes the copy, as when the editor closes. */
    public void discard() {
        if (request != null) {
            synchronized (this) {
                request = null;
                try {
                    Files.deleteIfExists(path);
                } catch (IOException e) {
                    Ui.log().warn("The recovery copy " + path + " could not be deleted", e);
                }
            }
        }
    }

    private void write() {
        Request wanted = request;
        if (wanted == null) {
            return;
        }
        try {
            byte[] bytes = wanted.content.bytes();
            if (isCurrent(wanted)) {
                synchronized (this) {
                    if (request != null) {
                        folder.prepare();
                        wanted.file.write(bytes);
                    }
                }
            }
        } catch (IOException | RuntimeException e) {
            if (isCurrent(wanted) && !warned) {
                warned = true;
                Ui.log().warn("No recovery copy was kept of " + wanted.file.original(), e);
            }
        }
    }

    private boolean isCurrent(Request wanted) {
        return Ui.ask(() -> request == wanted).orElse(false);
    }
}
