package org.haulberg.ui.recovery;

import java.io.IOException;

/** An editor that keeps a {@link RecoveryCopy}. */
public interface Recoverable {
    /**
     * Takes the copy's content as unsaved edits, and {@linkplain RecoveryCopy#continueFrom carries on} with the copy. The
     * editor's file stays as it is.
     */
    void recover(RecoveryFile copy) throws IOException;
}
