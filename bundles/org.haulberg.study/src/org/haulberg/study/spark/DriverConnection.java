package org.haulberg.study.spark;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;

/**
 * A started Spark driver.
 *
 * @param requests  its input, whose end stops it
 * @param replies   its output, which ends when it has stopped
 * @param classPath what it must send to the executors
 * @param kill      ends it at once, if it can be and has not ended
 */
record DriverConnection(OutputStream requests, InputStream replies, List<Path> classPath, Runnable kill) {
    /** A driver in a process of its own, which keeps Spark out of this one. */
    static DriverConnection to(Process process, List<Path> classPath) {
        return new DriverConnection(process.getOutputStream(), process.getInputStream(), classPath, () -> {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        });
    }
}
