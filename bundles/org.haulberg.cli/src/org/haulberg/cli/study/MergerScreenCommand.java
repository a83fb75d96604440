package org.haulberg.cli.study;

import org.haulberg.study.design.Design;
import org.haulberg.study.design.MergerScreen;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code haulberg merger-screen}. */
@Command(
        name = "merger-screen",
        description = "Ranks the mergers of carriers that share a lane by their cost to the shipper.",
        footer = {
            "%nIt needs the tender rule, and writes mergers.csv. 'haulberg what-if --merge A,B' explains one merger."
        })
final class MergerScreenCommand extends DesignCommand {
    @Option(
            names = "--involving",
            paramLabel = "CARRIER",
            description = "Screens only the mergers of this carrier or owner.")
    private String involving = "";

    @Option(
            names = "--top",
            paramLabel = "N",
            description = "Solves only the N mergers that can cost most, and proves a limit for the rest.")
    private long top;

    @Override
    Design design() {
        return new MergerScreen(involving, top);
    }
}
