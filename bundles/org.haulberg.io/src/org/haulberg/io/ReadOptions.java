package org.haulberg.io;

import java.nio.charset.Charset;
import java.util.Optional;

/**
 * What a user can say about text files that do not say it themselves.
 *
 * @param encoding the code page of files that are neither marked nor UTF-8
 * @param decimalMark how to read a number such as {@code 1,234}, which can be either
 */
public record ReadOptions(Optional<Charset> encoding, Optional<DecimalMark> decimalMark) {
    /** Goes by what the files show, and reports what they leave open. */
    public static final ReadOptions DETECT = new ReadOptions(Optional.empty(), Optional.empty());

    /** The sign between a number's whole part and its fraction. */
    public enum DecimalMark {
        /** As in 1,234.5. */
        POINT,
        /** As in 1.234,5. */
        COMMA
    }
}
