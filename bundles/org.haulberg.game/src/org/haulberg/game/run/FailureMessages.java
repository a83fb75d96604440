package org.haulberg.game.run;

/** Puts what a plug-in threw into a sentence. */
final class FailureMessages {
    private static final int DEEPEST_CAUSE = 10;

    private FailureMessages() {}

    /** Why a solver could not be made. */
    static String ofLoading(Throwable thrown) {
        Throwable root = thrown;
        for (int depth = 0; depth < DEEPEST_CAUSE && root.getCause() != null; depth++) {
            root = root.getCause();
        }
        if (root instanceof ClassNotFoundException || root instanceof NoClassDefFoundError) {
            return "A class is missing: " + root.getMessage() + ".";
        }
        if (root instanceof NoSuchMethodException || root instanceof IllegalAccessException) {
            return "Its class must be public, with a public constructor without parameters.";
        }
        boolean explained = root instanceof IllegalArgumentException && root.getMessage() != null;
        return explained ? root.getMessage() : "It threw " + describe(root) + ".";
    }

    /** The kind, the message and the line of code, which is what the plug-in's author needs. */
    static String describe(Throwable thrown) {
        String text =
                thrown.getClass().getSimpleName() + (thrown.getMessage() == null ? "" : ": " + thrown.getMessage());
        for (StackTraceElement frame : thrown.getStackTrace()) {
            if (frame.getModuleName() == null && frame.getFileName() != null) {
                return text + " (" + frame.getFileName() + ", line " + frame.getLineNumber() + ")";
            }
        }
        return text;
    }
}
