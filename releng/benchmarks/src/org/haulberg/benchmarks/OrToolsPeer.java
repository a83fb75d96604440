package org.haulberg.benchmarks;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPModelRequest;
import com.google.ortools.linearsolver.MPModelRequest.SolverType;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverResponseStatus;
import com.google.ortools.linearsolver.MPVariableProto;
import com.sun.management.OperatingSystemMXBean;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.haulberg.benchmarks.QuadraticProgram.Column;

/** Solves a program with one of OR-Tools' solvers, in a process of its own. {@link Peer} describes its answer. */
public final class OrToolsPeer {
    private OrToolsPeer() {}

    /** METHOD PROGRAM ANSWER SECONDS TOLERANCE. */
    public static void main(String[] args) throws IOException {
        Loader.loadNativeLibraries();
        MPModelRequest request = request(args[0], args[4])
                .setModel(model(QuadraticProgram.read(Path.of(args[1]))))
                .setSolverTimeLimitSeconds(Double.parseDouble(args[3]))
                .build();
        var system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        long used = system.getProcessCpuTime();
        long started = System.nanoTime();
        MPSolutionResponse response = MPSolver.solveWithProto(request);
        // The call also copies the model to native code, so the solver's own clock counts where it tells one.
        double told = response.getSolveInfo().getSolveWallTimeSeconds();
        double seconds = told > 0 ? told : (System.nanoTime() - started) / 1e9;
        try (var out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(Path.of(args[2]))))) {
            QuadraticProgram.put(out, seconds, (system.getProcessCpuTime() - used) / 1e9);
            if (response.getStatus() == MPSolverResponseStatus.MPSOLVER_OPTIMAL) {
                for (List<Double> values : List.of(response.getVariableValueList(), response.getDualValueList())) {
                    for (double value : values) {
                        out.writeDouble(value);
                    }
                }
            } else {
                System.err.println(response.getStatus() + " " + response.getStatusStr());
            }
        }
    }

    private static MPModelRequest.Builder request(String method, String tolerance) {
        return switch (method) {
            case "glop-primal" -> request(SolverType.GLOP_LINEAR_PROGRAMMING, "use_dual_simplex: false");
            case "glop-dual" -> request(SolverType.GLOP_LINEAR_PROGRAMMING, "use_dual_simplex: true");
            case "highs-ipm" -> request(SolverType.HIGHS_LINEAR_PROGRAMMING, "solver=ipm\nrun_crossover=off");
            case "highs-ds" -> request(SolverType.HIGHS_LINEAR_PROGRAMMING, "solver=simplex");
            case "pdlp" ->
                request(
                        SolverType.PDLP_LINEAR_PROGRAMMING,
                        "num_threads: " + Runtime.getRuntime().availableProcessors()
                                + " termination_criteria { simple_optimality_criteria { eps_optimal_absolute: "
                                + tolerance + " eps_optimal_relative: " + tolerance + " } }");
            default -> throw new IllegalArgumentException("There is no method " + method + ".");
        };
    }

    private static MPModelRequest.Builder request(SolverType solver, String parameters) {
        return MPModelRequest.newBuilder().setSolverType(solver).setSolverSpecificParameters(parameters);
    }

    private static MPModelProto model(QuadraticProgram program) {
        List<MPConstraintProto.Builder> rows = program.rows().stream()
                .map(row -> MPConstraintProto.newBuilder()
                        .setLowerBound(row.atMost() ? Double.NEGATIVE_INFINITY : row.limit())
                        .setUpperBound(row.limit()))
                .toList();
        MPModelProto.Builder model = MPModelProto.newBuilder();
        for (int index = 0; index < program.columns().size(); index++) {
            Column column = program.columns().get(index);
            model.addVariable(MPVariableProto.newBuilder()
                    .setLowerBound(column.low())
                    .setUpperBound(column.high())
                    .setObjectiveCoefficient(column.cost()));
            if (column.curvature() != 0) {
                model.getQuadraticObjectiveBuilder()
                        .addQvar1Index(index)
                        .addQvar2Index(index)
                        .addCoefficient(column.curvature() / 2);
            }
            for (int entry = 0; entry < column.rows().length; entry++) {
                rows.get(column.rows()[entry]).addVarIndex(index).addCoefficient(column.factors()[entry]);
            }
        }
        rows.forEach(model::addConstraint);
        return model.build();
    }
}
