package org.haulberg.benchmarks;

import java.nio.file.Path;
import java.util.List;

/** A general solver with one of its methods. Those that are usually fastest come first, to set the others' limit. */
enum Peer {
    IPOPT("Ipopt", "ipopt", true, "1e-3", "1e-5", "1e-7"),
    HIGHS_SIMPLEX("HiGHS of OR-Tools, dual simplex", "highs-ds", false),
    HIGHS_INTERIOR("HiGHS of OR-Tools, interior point without crossover", "highs-ipm", false),
    SCIPY_SIMPLEX("HiGHS of SciPy, dual simplex", "highs-ds", true),
    SCIPY_INTERIOR("HiGHS of SciPy, interior point", "highs-ipm", true),
    PDLP("PDLP", "pdlp", false, "1e-6", "1e-7", "1e-8"),
    GLOP_PRIMAL("GLOP, primal simplex", "glop-primal", false),
    GLOP_DUAL("GLOP, dual simplex", "glop-dual", false);

    private final String label;
    private final String method;
    private final boolean python;
    private final List<String> tolerances;

    Peer(String label, String method, boolean python, String... tolerances) {
        this.label = label;
        this.method = method;
        this.python = python;
        this.tolerances = tolerances.length == 0 ? List.of("0") : List.of(tolerances);
    }

    String label() {
        return label;
    }

    /** The tolerances to try, the loosest first. A method that keeps its defaults has one, which it ignores. */
    List<String> tolerances() {
        return tolerances;
    }

    /**
     * Ipopt is for curvature. There OR-Tools' HiGHS is left out, because {@link LinearPieces} gets nowhere on its duals,
     * and so is GLOP's slower method.
     */
    boolean takesPart(boolean linear) {
        return linear ? this != IPOPT : this != HIGHS_SIMPLEX && this != HIGHS_INTERIOR && this != GLOP_DUAL;
    }

    boolean takesCurvature() {
        return this == PDLP || this == IPOPT;
    }

    /**
     * The process that solves a {@link QuadraticProgram}'s file. Its answer is big-endian doubles: the solve's seconds
     * and processor seconds; and unless it gave up, the columns' amounts and, but for Ipopt, the rows' duals.
     */
    ProcessBuilder process(Path home, Path program, Path answer, double seconds, String tolerance) {
        ProcessBuilder process = python
                ? new ProcessBuilder(
                        System.getProperty("haulberg.python"),
                        home.resolve("releng/benchmarks/baseline/program_peer.py")
                                .toString())
                : new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        OrToolsPeer.class.getName());
        process.command()
                .addAll(List.of(method, program.toString(), answer.toString(), Double.toString(seconds), tolerance));
        return process;
    }
}
