package org.haulberg.study.spark;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An installation of Spark 4, whole or only its jars. */
record SparkHome(Path folder) {
    private static final Pattern CORE = Pattern.compile("spark-core_[\\d.]+-((\\d+)\\..*)\\.jar");
    private static final int LEAST_RELEASE = 4;
    private static final String REMEDY = " Set SPARK_HOME to the Spark 4 that the cluster runs.";

    /** Refuses a folder that holds no Spark, or too old a one. */
    static SparkHome checked(Path folder) throws IOException {
        Optional<Matcher> core = Optional.empty();
        if (Files.isDirectory(folder.resolve("jars"))) {
            try (Stream<Path> jars = Files.list(folder.resolve("jars"))) {
                core = jars.map(jar -> CORE.matcher(jar.getFileName().toString()))
                        .filter(Matcher::matches)
                        .findFirst();
            }
        }
        if (core.isEmpty()) {
            throw new SparkException("SPARK_HOME is " + folder + ", which has no jars/spark-core jar." + REMEDY);
        }
        if (Integer.parseInt(core.get().group(2)) < LEAST_RELEASE) {
            throw new SparkException(
                    "SPARK_HOME is " + folder + ", which is Spark " + core.get().group(1) + "." + REMEDY);
        }
        return new SparkHome(folder.toAbsolutePath());
    }

    /** What runs a jar's main class as a driver on this machine, with Spark's own configuration. Errors go to the log. */
    ProcessBuilder submit(SparkMaster master, Path jar, String mainClass, Path log)
            throws IOException, InterruptedException {
        List<String> arguments =
                List.of("--master", master.url(), "--deploy-mode", "client", "--class", mainClass, jar.toString());
        var builder = new ProcessBuilder().redirectError(Redirect.appendTo(log.toFile()));
        Map<String, String> environment = builder.environment();
        environment.put("SPARK_HOME", folder.toString());
        environment.putIfAbsent("JAVA_HOME", System.getProperty("java.home"));
        if (master.isOnThisMachine()) {
            environment.putIfAbsent("SPARK_LOCAL_IP", "127.0.0.1");
        }
        Path script = folder.resolve(File.separatorChar == '\\' ? "bin/spark-submit.cmd" : "bin/spark-submit");
        if (Files.isExecutable(script)) {
            return builder.command(joined(List.of(script.toString()), arguments));
        }
        environment.putIfAbsent("SPARK_SCALA_VERSION", "2.13");
        return builder.command(askLauncher(builder, arguments));
    }

    /** As Spark's scripts do: its launcher prints a line, and then the words of the command, each ended by a NUL. */
    private List<String> askLauncher(ProcessBuilder builder, List<String> arguments)
            throws IOException, InterruptedException {
        List<String> launcher = List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                folder.resolve("jars") + File.separator + "*",
                "org.apache.spark.launcher.Main",
                "org.apache.spark.deploy.SparkSubmit");
        Process process = builder.command(joined(launcher, arguments)).start();
        String printed = new String(process.getInputStream().readAllBytes(), Charset.defaultCharset());
        int start = printed.indexOf("\0\n");
        if (process.waitFor() != 0 || start < 0) {
            throw new SparkException("The Spark in " + folder + " has no bin/spark-submit, and its launcher failed.");
        }
        return List.of(printed.substring(start + 2).split("\0"));
    }

    private static List<String> joined(List<String> first, List<String> second) {
        List<String> all = new ArrayList<>(first);
        all.addAll(second);
        return all;
    }
}
