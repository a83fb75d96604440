package org.haulberg.study.spark;

import java.io.IOException;

/** A study cannot start or go on on Spark. The message is in sentences for the user. */
public final class SparkException extends IOException {
    private static final long serialVersionUID = 1L;

    SparkException(String message) {
        super(message);
    }
}
