package org.haulberg.study.run;

/** How a running study tells of its work and learns that it should stop. It is called from many threads. */
public interface StudyMonitor {
    /** Hears nothing and never cancels. */
    StudyMonitor NONE = new StudyMonitor() {};

    /** Whether the user wants the study to stop. Finished runs are kept. */
    default boolean isCancelled() {
        return false;
    }

    /** Tells, in a sentence, that earlier runs are used again or why they are not. */
    default void notice(String sentence) {}

    /** So many runs are finished, those of earlier sittings included. Calls come one at a time and in order. */
    default void advanced(int finished, int total) {}
}
