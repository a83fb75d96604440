package org.haulberg.game;

import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;

/** A parallel loop. Results do not depend on the thread count as long as each index writes only its own data. */
public final class Parallel {
    private Parallel() {}

    /** Runs {@code body} for each index below {@code count}, on the caller and up to {@code threads - 1} others. */
    public static void forEach(int threads, int count, IntConsumer body) {
        int helpers = Math.min(threads, count) - 1;
        if (helpers <= 0) {
            for (int index = 0; index < count; index++) {
                body.accept(index);
            }
            return;
        }
        AtomicInteger next = new AtomicInteger();
        AtomicReference<RuntimeException> failure = new AtomicReference<>();
        Runnable worker = () -> {
            try {
                for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
                    body.accept(index);
                }
            } catch (RuntimeException e) {
                failure.compareAndSet(null, e);
            } finally {
                next.set(count);
            }
        };
        ForkJoinTask<?>[] tasks = new ForkJoinTask<?>[helpers];
        for (int helper = 0; helper < helpers; helper++) {
            tasks[helper] = ForkJoinTask.adapt(worker).fork();
        }
        worker.run();
        for (int helper = helpers - 1; helper >= 0; helper--) {
            if (!tasks[helper].tryUnfork()) {
                tasks[helper].join();
            }
        }
        if (failure.get() != null) {
            throw failure.get();
        }
    }
}
