package org.haulberg.spark;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * What the driver is asked to do, as {@code org.haulberg.study.spark.SparkRuns} writes it.
 *
 * @param master    Spark's master, or empty for the one that Spark was configured with
 * @param title     the study's
 * @param log       the file for Spark's logging
 * @param classPath Haulberg's jars and the dropped-in solvers
 * @param plan      the packed study and scenario, which only Haulberg's own classes read
 * @param runs      the numbers of the runs to make
 */
record Request(String master, String title, Path log, List<Path> classPath, byte[] plan, int[] runs) {
    static Request read(DataInputStream in) throws IOException {
        String master = in.readUTF();
        String title = in.readUTF();
        Path log = Path.of(in.readUTF());
        List<Path> classPath = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            classPath.add(Path.of(in.readUTF()));
        }
        byte[] plan = new byte[in.readInt()];
        in.readFully(plan);
        int[] runs = new int[in.readInt()];
        for (int index = 0; index < runs.length; index++) {
            runs[index] = in.readInt();
        }
        return new Request(master, title, log, classPath, plan, runs);
    }
}
