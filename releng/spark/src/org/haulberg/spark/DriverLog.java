package org.haulberg.spark;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.logging.log4j.core.Appender;
import org.apache.logging.log4j.core.LoggerContext;
import org.apache.logging.log4j.core.appender.ConsoleAppender;
import org.apache.logging.log4j.core.appender.OutputStreamAppender;
import org.apache.logging.log4j.core.config.LoggerConfig;
import org.apache.logging.log4j.core.layout.PatternLayout;
import org.apache.spark.SparkConf;

/** Sends to a file what Spark would log to the console. The user's own levels and other appenders stay. */
final class DriverLog {
    private static final String NAME = "haulberg";

    private DriverLog() {}

    /** The file stays open, since Spark logs until Java exits. */
    static void appendTo(Path file) throws IOException {
        // Spark sets its logging up on first use, which would undo what follows.
        new SparkConf().initializeLogIfNecessary(false);
        LoggerContext context = LoggerContext.getContext(SparkConf.class.getClassLoader(), false, null);
        LoggerConfig root = context.getConfiguration().getRootLogger();
        for (Appender appender : List.copyOf(root.getAppenders().values())) {
            if (appender instanceof ConsoleAppender || appender.getName().startsWith(NAME)) {
                root.removeAppender(appender.getName());
            }
        }
        PatternLayout layout = PatternLayout.newBuilder()
                .withPattern("%d{yyyy-MM-dd HH:mm:ss.SSS} %p %c{1}: %m%n%ex")
                .build();
        Appender appender = OutputStreamAppender.createAppender(
                layout, null, new FileOutputStream(file.toFile(), true), NAME + " " + file, false, true);
        appender.start();
        root.addAppender(appender, null, null);
        context.updateLoggers();
    }
}
