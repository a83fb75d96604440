package org.haulberg.io.internal.network;

import java.util.List;
import org.haulberg.io.network.CostColumn;
import org.haulberg.io.network.NetworkOptions;
import org.haulberg.model.InputException;

/** A published network, opened far enough to know its columns. */
public interface LinkSource extends AutoCloseable {
    List<CostColumn> costColumns();

    void read(NetworkDraft draft, NetworkOptions options) throws InputException;

    @Override
    default void close() throws InputException {
        // A text file is open only while it is scanned.
    }
}
