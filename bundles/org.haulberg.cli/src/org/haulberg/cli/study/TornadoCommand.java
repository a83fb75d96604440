package org.haulberg.cli.study;

import java.util.ArrayList;
import java.util.List;
import org.haulberg.study.design.Design;
import org.haulberg.study.design.Tornado;
import org.haulberg.study.parameter.Parameter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code haulberg tornado}. */
@Command(name = "tornado", description = "Ranks the parameters by their effect on one player, and writes tornado.csv.")
final class TornadoCommand extends DesignCommand {
    @Option(names = "--player", paramLabel = "ID", description = "shipper (default) or a carrier.")
    private String player = Tornado.SHIPPER;

    @Option(names = "--low", paramLabel = "FACTOR", description = "Lowers each parameter. Default: ${DEFAULT-VALUE}.")
    private double low = Tornado.LOW;

    @Option(names = "--high", paramLabel = "FACTOR", description = "Raises each parameter. Default: ${DEFAULT-VALUE}.")
    private double high = Tornado.HIGH;

    @Option(names = "--parameter", paramLabel = "PARAMETER", description = "Ranks only those given. Default: all.")
    private List<String> parameters = new ArrayList<>();

    @Override
    Design design() {
        return new Tornado(
                player, low, high, parameters.stream().map(Parameter::parse).toList());
    }
}
