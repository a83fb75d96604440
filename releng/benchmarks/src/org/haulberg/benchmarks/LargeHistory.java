package org.haulberg.benchmarks;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * {@code haulberg fit} on five million seeded shipments, against a program that only parses them: it splits the rows
 * with the same CSV library and turns each date and number into a value. Both are whole processes with a 1 GB heap.
 */
final class LargeHistory {
    private static final int ROWS = 5_000_000;
    private static final int PLANTS = 10;
    private static final int MARKETS = 500;
    private static final int CARRIERS = 40;
    private static final int DAYS = 365;
    private static final int RUNS = 3;
    private static final double MOST_PARSES = 3;

    private LargeHistory() {}

    static void measure(Path scratch, Report report) throws IOException, InterruptedException {
        Path history = write(scratch.resolve("history.csv"));
        double[] fit = new double[RUNS];
        double[] parse = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
            parse[run] = seconds(scratch, LargeHistory.class.getName(), history.toString());
            fit[run] =
                    seconds(scratch, "org.haulberg.cli.Main", "fit", history.toString(), "history" + run + ".freight");
        }
        Files.delete(history);
        Arrays.sort(fit);
        Arrays.sort(parse);
        report.atMost(
                "fit of five million rows in a 1 GB heap, against only parsing them",
                Report.time(fit[RUNS / 2]),
                Report.time(parse[RUNS / 2]),
                fit[RUNS / 2] / parse[RUNS / 2],
                MOST_PARSES);
    }

    /** Only parses the history that is named. */
    public static void main(String[] args) throws IOException {
        double sum = 0;
        try (CsvReader<CsvRecord> rows = CsvReader.builder().ofCsvRecord(Path.of(args[0]))) {
            for (CsvRecord row : rows) {
                if (row.getStartingLineNumber() > 1) {
                    sum += LocalDate.parse(row.getField(0)).toEpochDay()
                            + Double.parseDouble(row.getField(4))
                            + Double.parseDouble(row.getField(5));
                }
            }
        }
        System.out.println(sum);
    }

    /** Each market has two plants, and each lane four carriers. The rows of a day come in no order. */
    private static Path write(Path file) throws IOException {
        Random random = new Random(1);
        try (BufferedWriter out = Files.newBufferedWriter(file)) {
            out.write("date,origin,destination,carrier,quantity,freight\n");
            for (long row = 0; row < ROWS; row++) {
                int market = random.nextInt(MARKETS);
                int plant = (market + random.nextInt(2)) % PLANTS;
                int carrier = (7 * market + plant + random.nextInt(4)) % CARRIERS;
                double quantity = (150 + random.nextInt(100)) / 10.0;
                double freight =
                        Math.round(100 * quantity * (20 + market % 30) * Math.exp(0.1 * random.nextGaussian()));
                out.write(LocalDate.of(2026, 1, 1).plusDays(row * DAYS / ROWS) + ",Works " + plant + ",Town " + market
                        + ",Carrier " + carrier + "," + quantity + "," + freight / 100 + "\n");
            }
        }
        return file;
    }

    private static double seconds(Path scratch, String... program) throws IOException, InterruptedException {
        List<String> java = List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx1g",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"));
        Path output = scratch.resolve("history.log");
        long started = System.nanoTime();
        int status = new ProcessBuilder(
                        Stream.concat(java.stream(), Stream.of(program)).toList())
                .directory(scratch.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start()
                .waitFor();
        if (status != 0) {
            throw new IOException(program[0] + " failed: " + Files.readString(output));
        }
        return (System.nanoTime() - started) / 1e9;
    }
}
