package org.haulberg.cli.data;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.haulberg.cli.support.ExitStatus;
import org.haulberg.fit.TableChoices;
import org.haulberg.fit.rates.RateCards;
import org.haulberg.fit.rates.RateOptions;
import org.haulberg.model.InputException;
import org.haulberg.model.scenario.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Starts a scenario from a rate card, or adds one to a scenario. */
@Command(
        name = "import-rates",
        sortOptions = false,
        header = "Starts a scenario from a rate card, or adds one to a scenario.",
        description =
                "The card is a list with the roles origin, destination, carrier and rate, or a matrix of plants and markets. Its rates become lane costs, which those carriers charge exactly. If TO exists, the rates are added to it.")
final class ImportRatesCommand extends ImportCommand {
    @Parameters(index = "0", paramLabel = "FILE", description = "A CSV file or a workbook.")
    private Path source;

    @Parameters(index = "1", paramLabel = "TO", description = TARGET)
    private Path target;

    @Mixin
    private ColumnFlags columns;

    @Option(
            names = "--several",
            paramLabel = "WHICH",
            order = 4,
            description = "Takes the lowest, highest or mean of several rates for one lane and carrier.")
    private RateOptions.Several several;

    @Option(
            names = "--carrier",
            paramLabel = "NAME",
            order = 5,
            description = "Whose rates they are, if no column says so.")
    private String carrier;

    @Option(
            names = "--as-costs",
            order = 6,
            description = "Reads the figures as the carriers' costs, on which they put a markup.")
    private boolean asCosts;

    @Option(
            names = "--into",
            paramLabel = "SCENARIO",
            order = 7,
            description = "Adds the rates to this scenario, which stays as it is, and writes the outcome to TO.")
    private Path into;

    @Override
    public Integer call() throws InputException, IOException {
        TableChoices choices = checked(() -> columns.choices(RateCards.ROLES, text()));
        RateOptions options = new RateOptions(
                Optional.ofNullable(carrier).map(String::strip).filter(name -> !name.isEmpty()),
                Optional.ofNullable(several),
                asCosts);
        requireApart(source, target);
        Path base = into == null && holdsData(target) ? target : into;
        Optional<Scenario> scenario = base == null ? Optional.empty() : Optional.of(load(base));
        suggest(finish(RateCards.read(source, choices, options, scenario), target), target);
        return ExitStatus.DONE;
    }

    private static boolean holdsData(Path path) throws IOException {
        if (!Files.isDirectory(path)) {
            return Files.exists(path) && Files.size(path) > 0;
        }
        try (Stream<Path> files = Files.list(path)) {
            return files.findAny().isPresent();
        }
    }
}
