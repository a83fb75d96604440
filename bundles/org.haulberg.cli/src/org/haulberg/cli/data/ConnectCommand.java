package org.haulberg.cli.data;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import org.haulberg.cli.support.ExitStatus;
import org.haulberg.fit.places.ConnectOptions;
import org.haulberg.fit.places.DistanceArcs;
import org.haulberg.fit.places.Gazetteer;
import org.haulberg.model.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Joins plants to markets by distance. */
@Command(
        name = "connect",
        sortOptions = false,
        header = "Joins plants to markets by great-circle distance.",
        description =
                "It adds an arc from each plant to each market that no route or lane cost joins to it yet. The nodes need a latitude and a longitude.")
final class ConnectCommand extends ImportCommand {
    @Parameters(
            index = "0",
            paramLabel = "SCENARIO",
            description = "A .freight file, a folder of tables or a workbook.")
    private Path source;

    @Parameters(index = "1", paramLabel = "TO", description = TARGET)
    private Path target;

    @Option(
            names = "--cost-per-km",
            paramLabel = "X",
            required = true,
            order = 1,
            description = "The cost of hauling one unit for one kilometre.")
    private double costPerKm;

    @Option(
            names = "--detour",
            paramLabel = "X",
            order = 2,
            description = "How much longer the way is than the great circle. Default: ${DEFAULT-VALUE}.")
    private double detour = ConnectOptions.USUAL_DETOUR;

    @Option(
            names = "--nearest",
            paramLabel = "N",
            order = 3,
            description = "Joins each market to its N nearest plants only.")
    private Integer nearest;

    @Option(names = "--places", paramLabel = "FILE", order = 4, description = PLACES)
    private Path places;

    @Option(names = "--replace", order = 5, description = "First removes the scenario's arcs.")
    private boolean replace;

    @Override
    public Integer call() throws InputException, IOException {
        Optional<Gazetteer> gazetteer = places(places);
        ConnectOptions options = checked(() -> new ConnectOptions(
                costPerKm,
                detour,
                nearest == null ? OptionalInt.empty() : OptionalInt.of(nearest),
                replace,
                gazetteer));
        requireApart(places, target);
        suggest(finish(DistanceArcs.add(load(source), source, options), target), target);
        return ExitStatus.DONE;
    }
}
