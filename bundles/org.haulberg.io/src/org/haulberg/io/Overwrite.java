package org.haulberg.io;

/** What a save may replace. */
public enum Overwrite {
    /** Only what Haulberg wrote. A scenario file that differs from the new one is kept beside it, ending in .bak. */
    OWN,
    /** Whatever is in the way, as the user has confirmed; but never a scenario of a newer format version. */
    ANY
}
