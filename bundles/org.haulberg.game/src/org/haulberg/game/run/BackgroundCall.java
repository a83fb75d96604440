package org.haulberg.game.run;

import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;

/**
 * A call into a plug-in, made on a daemon thread so that the caller can walk away from it. Threads are reused.
 *
 * @param <T> what the call returns
 */
final class BackgroundCall<T> implements Runnable {
    private static final ExecutorService THREADS = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "Haulberg solver");
        thread.setDaemon(true);
        return thread;
    });

    private final Callable<T> call;
    private final CountDownLatch ended = new CountDownLatch(1);
    private Future<?> running;
    private T result;
    private Throwable thrown;

    private BackgroundCall(Callable<T> call) {
        this.call = call;
    }

    static <T> BackgroundCall<T> start(Callable<T> call) {
        BackgroundCall<T> pending = new BackgroundCall<>(call);
        pending.running = THREADS.submit(pending);
        return pending;
    }

    @Override
    public void run() {
        try {
            result = call.call();
        } catch (Throwable e) {
            thrown = e;
        } finally {
            ended.countDown();
        }
    }

    /** Whether the call ended within the given time. */
    boolean await(double seconds) throws InterruptedException {
        return ended.await((long) (seconds * 1e9), TimeUnit.NANOSECONDS);
    }

    /** As {@link #await}, but an interrupt is kept for later. */
    boolean awaitUninterruptibly(double seconds) {
        long began = System.nanoTime();
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    return await(seconds - (System.nanoTime() - began) / 1e9);
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** What a call that has ended returned, or else what it threw. */
    T result() throws ExecutionException {
        if (thrown != null) {
            throw new ExecutionException(null, thrown);
        }
        return result;
    }

    /** Interrupts the call. Java cannot stop one that takes no notice. */
    void abandon() {
        running.cancel(true);
    }
}
