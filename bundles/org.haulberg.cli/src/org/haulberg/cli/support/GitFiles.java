package org.haulberg.cli.support;

/** The names that git passes to its drivers. */
public final class GitFiles {
    private GitFiles() {}

    /** Whether a name stands for a version that does not exist. Git's shell on Windows turns /dev/null into nul. */
    public static boolean isNone(String name) {
        return name.equals("/dev/null") || name.equalsIgnoreCase("nul");
    }
}
