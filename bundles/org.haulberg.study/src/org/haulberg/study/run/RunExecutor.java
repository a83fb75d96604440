package org.haulberg.study.run;

import java.io.IOException;

/** Where a study's runs are made. Each is a function of the plan and its number alone, so this changes no result. */
public interface RunExecutor {
    /**
     * Makes the runs, in any order, and adds each as it ends. It returns when all are added or the study is cancelled.
     *
     * @throws IOException with a message for the user, if it cannot go on; the runs added so far are kept
     */
    void make(PendingRuns runs) throws IOException;

    /** In this process, on so many cores. */
    static RunExecutor local(int threads) {
        return runs -> new LocalRuns(runs).make(threads);
    }
}
