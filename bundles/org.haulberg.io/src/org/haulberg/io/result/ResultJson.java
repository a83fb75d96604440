package org.haulberg.io.result;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.haulberg.game.Game;
import org.haulberg.game.result.Result;
import org.haulberg.io.Outputs;
import org.haulberg.io.Overwrite;
import org.haulberg.io.internal.result.ResultReader;
import org.haulberg.io.internal.result.ResultWriter;
import org.haulberg.model.InputException;

/** Writes and reads results as JSON. Both stream, so they need no memory beyond the result itself. */
public final class ResultJson {
    private ResultJson() {}

    /** Writes a result as UTF-8, and leaves the stream open. */
    public static void write(Result result, OutputStream out) throws IOException {
        ResultWriter.write(result, out);
    }

    /** Writes a result to a file, all or nothing. */
    public static void write(Result result, Path file, Overwrite overwrite) throws InputException {
        Outputs.writeFile(file, overwrite, ResultWriter.FORMAT, out -> write(result, out));
    }

    /** Refuses, before any long work is done, a file that could not be written. */
    public static void check(Path file, Overwrite overwrite) throws InputException {
        Outputs.checkFile(file, overwrite, ResultWriter.FORMAT);
    }

    /**
     * Reads a result of the given game from any program. Keys may come in any order, and unknown ones are skipped.
     *
     * @throws InputException if it is not JSON, or a value is missing, repeated, not a number or not of this game
     */
    public static ResultClaims read(Path file, Game game) throws InputException {
        return readSolution(file, game).claims();
    }

    /** Reads a result as {@link #read} does, with its values of stock and fleets. */
    public static ClaimedSolution readSolution(Path file, Game game) throws InputException {
        return ResultReader.read(file, game);
    }
}
