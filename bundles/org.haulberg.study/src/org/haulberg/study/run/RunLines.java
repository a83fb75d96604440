package org.haulberg.study.run;

import static org.haulberg.study.run.LogFields.encode;
import static org.haulberg.study.run.LogFields.number;
import static org.haulberg.study.run.LogFields.text;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.zip.CRC32;
import org.haulberg.study.parameter.Keywords;

/**
 * A run as one line of ASCII with tabs between its fields: key, status, gap, message, the number of outcomes, the
 * outcomes, any figures, any {@link DetailFields}, and a checksum. Text is percent-encoded, and numbers read back exactly.
 */
final class RunLines {
    private RunLines() {}

    static String format(String key, Run run) {
        var line = new StringJoiner("\t")
                .add(key)
                .add(Keywords.of(run.status()))
                .add(Double.toString(run.gap()))
                .add(encode(run.message()))
                .add(Integer.toString(run.outcomes().size()));
        for (PlayerOutcome outcome : run.outcomes()) {
            line.add(encode(outcome.player()))
                    .add(Double.toString(outcome.npv()))
                    .add(Double.toString(outcome.volume()))
                    .add(Double.toString(outcome.price()));
        }
        run.figures().forEach((figure, value) -> {
            line.add(Keywords.of(figure.measure()));
            figure.ids().forEach(id -> line.add(encode(id)));
            line.add(value.toString());
        });
        run.detail().ifPresent(detail -> DetailFields.format(detail, line));
        String fields = line.toString();
        return fields + "\t" + checksum(fields);
    }

    /** The key and the run; empty if the line was cut short or damaged. */
    static Optional<Map.Entry<String, Run>> parse(String line) {
        int end = line.lastIndexOf('\t');
        if (end < 0 || !checksum(line.substring(0, end)).equals(line.substring(end + 1))) {
            return Optional.empty();
        }
        try {
            Iterator<String> fields =
                    Arrays.asList(line.substring(0, end).split("\t", -1)).iterator();
            return Optional.of(Map.entry(fields.next(), run(fields)));
        } catch (IllegalArgumentException | NoSuchElementException damaged) {
            return Optional.empty();
        }
    }

    /** The first version of the log that can hold the run. */
    static int version(Run run) {
        return run.detail().isPresent()
                        || run.figures().keySet().stream()
                                .anyMatch(figure -> figure.measure().subject().isPresent())
                ? 2
                : 1;
    }

    private static Run run(Iterator<String> fields) {
        RunStatus status = Keywords.parse(RunStatus.class, fields.next());
        double gap = number(fields);
        String message = text(fields);
        List<PlayerOutcome> outcomes = new ArrayList<>();
        for (int left = Integer.parseInt(fields.next()); left > 0; left--) {
            outcomes.add(new PlayerOutcome(text(fields), number(fields), number(fields), number(fields)));
        }
        Map<Measure.Figure, Double> figures = new LinkedHashMap<>();
        Optional<Run.Detail> detail = Optional.empty();
        while (fields.hasNext()) {
            String tag = fields.next();
            if (tag.equals(DetailFields.TAG)) {
                detail = Optional.of(DetailFields.parse(fields));
                continue;
            }
            Measure measure = Keywords.parse(Measure.class, tag);
            String[] ids = new String[measure.ids().size()];
            Arrays.setAll(ids, id -> text(fields));
            figures.put(measure.of(ids), number(fields));
        }
        return new Run(
                status,
                message,
                gap,
                List.copyOf(outcomes),
                figures.isEmpty() ? Map.of() : Collections.unmodifiableMap(figures),
                detail);
    }

    private static String checksum(String fields) {
        var crc = new CRC32();
        crc.update(fields.getBytes(StandardCharsets.ISO_8859_1));
        return Long.toHexString(crc.getValue());
    }
}
