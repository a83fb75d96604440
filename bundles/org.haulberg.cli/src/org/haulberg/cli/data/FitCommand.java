package org.haulberg.cli.data;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.haulberg.cli.support.ExitStatus;
import org.haulberg.fit.Imported;
import org.haulberg.fit.TableChoices;
import org.haulberg.fit.history.FitOptions;
import org.haulberg.fit.history.History;
import org.haulberg.fit.places.Gazetteer;
import org.haulberg.model.InputException;
import org.haulberg.model.dates.CalendarUnit;
import org.haulberg.model.dates.DateOrder;
import org.haulberg.report.HtmlReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

/** Makes a scenario of a shipment history. */
@Command(
        name = "fit",
        sortOptions = false,
        header = "Makes a scenario of a shipment history.",
        description = {
            "Solving the scenario gives back each carrier's volume and spend on each lane, so it is a baseline for what-if. The fit tells which rows it could not use, what it assumed, and how well it predicts.",
            "The roles of the columns are date, origin, destination, carrier, quantity, freight (the row's total) or rate, and optionally revenue. Usual headers are recognised."
        })
final class FitCommand extends ImportCommand {
    @Parameters(
            index = "0",
            paramLabel = "HISTORY",
            description = "A CSV file or a workbook, with a row for each load.")
    private Path source;

    @Parameters(index = "1", paramLabel = "TO", description = TARGET)
    private Path target;

    @Mixin
    private ColumnFlags columns;

    @Option(
            names = "--dates",
            paramLabel = "ORDER",
            converter = OrderWord.class,
            order = 4,
            description = "day-first, month-first or year-first, if dates such as 03/04/25 leave it open.")
    private DateOrder order;

    @Option(
            names = "--period",
            paramLabel = "LENGTH",
            order = 5,
            description = "day, week, month, quarter or year. Default: month.")
    private CalendarUnit period;

    @Option(
            names = "--spread",
            paramLabel = "X",
            order = 6,
            description =
                    "How much a carrier's cost varies from load to load. Default: estimated from the scatter of rates.")
    private Double spread;

    @Option(
            names = "--margin",
            paramLabel = "X",
            order = 7,
            description = "Finds the spread from the carriers' profit as a share of all spend, such as 0.15.")
    private Double margin;

    @Option(
            names = "--max-markup",
            paramLabel = "X",
            order = 8,
            description = "The most that a carrier adds to its cost. Default: 0.8.")
    private Double maxMarkup;

    @Option(
            names = "--elasticity",
            paramLabel = "X",
            order = 9,
            description = "With revenue: makes demand elastic around the history's prices. Above 1.")
    private Double elasticity;

    @Option(names = "--places", paramLabel = "FILE", order = 10, description = PLACES)
    private Path places;

    @Option(
            names = "--report",
            paramLabel = "FILE.html",
            order = 11,
            description = "Also writes the account as a web page.")
    private Path report;

    @Override
    public Integer call() throws InputException, IOException {
        TableChoices choices = checked(() -> columns.choices(History.ROLES, text()));
        Optional<Gazetteer> gazetteer = places(places);
        FitOptions options = checked(() -> new FitOptions(
                Optional.ofNullable(period),
                given(spread),
                given(margin),
                given(maxMarkup),
                given(elasticity),
                gazetteer));
        requireApart(source, target);
        requireApart(places, target);
        if (report != null) {
            requireApart(source, report);
            requireApart(places, report);
            if (report.toAbsolutePath()
                    .normalize()
                    .equals(target.toAbsolutePath().normalize())) {
                throw new InputException(report.toString(), "", "The report and the scenario need different names.");
            }
            HtmlReport.check(report, overwrite());
        }
        Imported fitted =
                History.read(source, choices, Optional.ofNullable(order)).fit(options);
        boolean solvable = finish(fitted, target);
        if (report != null) {
            HtmlReport.write(fitted, report);
            out().println("Wrote " + report + ".");
        }
        suggest(solvable, target);
        return ExitStatus.DONE;
    }

    private static OptionalDouble given(Double value) {
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    /** Reads day-first, and also its initials, as in dmy. */
    static final class OrderWord implements ITypeConverter<DateOrder> {
        @Override
        public DateOrder convert(String word) {
            return Stream.of(DateOrder.values())
                    .filter(order -> word.equalsIgnoreCase(order.word())
                            || word.matches("(?i)dmy|mdy|ymd") && order.word().regionMatches(true, 0, word, 0, 1))
                    .findFirst()
                    .orElseThrow(() -> new TypeConversionException("write day-first, month-first or year-first"));
        }
    }
}
