package org.haulberg.study.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.haulberg.study.Examples;
import org.haulberg.study.run.RemotePlan;
import org.haulberg.study.run.RunExecutor;
import org.haulberg.study.run.RunStatus;
import org.haulberg.study.run.StudyMonitor;
import org.haulberg.study.run.StudyPlan;
import org.haulberg.study.run.StudyRunner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Drivers that fail, played from their output. The product checks use a real one. */
class SparkRunsTest {
    @TempDir
    Path folder;

    @Test
    void aDriverKilledInTheMiddleOfALineLeavesTheRunsBeforeIt() throws Exception {
        StudyPlan plan = Examples.study("what-if");
        var remote = new RemotePlan(RemotePlan.pack(plan));
        String replies = "haulberg-driver note Starting.\nhaulberg-driver run 3 " + remote.make(3, 1, () -> false)
                + "\nhaulberg-driver run 1 " + remote.make(1, 1, () -> false).substring(0, 90);
        assertEquals("Spark's driver ended before the study did.", failure(plan, replies));
        assertEquals(1, StudyRunner.stored(plan, folder).count(RunStatus.OPTIMAL));
    }

    @Test
    void tooOldAJavaIsNamed() throws Exception {
        String message = failure(
                Examples.study("what-if"),
                "Exception in thread \"main\" java.lang.UnsupportedClassVersionError: org/apache/spark/launcher/Main\n");
        assertTrue(message.contains("a Java older than 17"), message);
    }

    @Test
    void theDriversOwnFailureIsPassedOnAndOtherOutputIsLogged() throws Exception {
        assertEquals("No room.", failure(Examples.study("what-if"), "noise\nhaulberg-driver failure No room.\n"));
        assertEquals("noise\n", Files.readString(folder.resolve(SparkExecutor.LOG)));
    }

    private String failure(StudyPlan plan, String replies) {
        var driver = new DriverConnection(
                OutputStream.nullOutputStream(),
                new ByteArrayInputStream(replies.getBytes(StandardCharsets.UTF_8)),
                List.of(),
                () -> {});
        RunExecutor played = runs -> {
            try {
                new SparkRuns(runs, folder.resolve(SparkExecutor.LOG), driver).make("local");
            } catch (InterruptedException stopped) {
                throw new IOException(stopped);
            }
        };
        return assertThrows(SparkException.class, () -> StudyRunner.run(plan, folder, played, false, StudyMonitor.NONE))
                .getMessage();
    }
}
