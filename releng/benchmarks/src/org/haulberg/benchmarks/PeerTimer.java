package org.haulberg.benchmarks;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Times the peers on one program. An answer counts only if it is feasible and has the known NPV, both to 1e-6. */
final class PeerTimer {
    private static final double ACCURACY = 1e-6;
    private static final double LEAST_LIMIT_SECONDS = 1;
    /** For a peer's start and reading. One that then still ignores its limit is ended. */
    private static final double GRACE_SECONDS = 15;

    /** How a peer ended. */
    enum End {
        REACHED,
        OUT_OF_TIME,
        INACCURATE
    }

    /**
     * One peer's own solve time, or its limit if it ran out of time.
     *
     * @param error the larger of its answer's relative error in the NPV and its infeasibility
     */
    record Timing(Peer peer, End end, double seconds, double processorSeconds, double error) {}

    /** The arrays are empty if the peer gave up. */
    private record Answer(double seconds, double processorSeconds, double[] amounts, double[] duals) {}

    private final Cases cases;
    private final Programs programs;
    private final QuadraticProgram program;
    private final double npv;

    PeerTimer(Cases cases, Programs programs, QuadraticProgram program, double npv) {
        this.cases = cases;
        this.programs = programs;
        this.program = program;
        this.npv = npv;
    }

    /** A peer is stopped once it can no longer be the fastest. */
    List<Timing> timeAll() throws IOException, InterruptedException {
        boolean linear = program.isLinear();
        List<Peer> peers = Arrays.stream(Peer.values())
                .filter(peer -> peer.takesPart(linear))
                .sorted(Comparator.comparing(peer -> !linear && !peer.takesCurvature()))
                .toList();
        List<Timing> timings = new ArrayList<>();
        double limit = programs.peerLimit();
        for (Peer peer : peers) {
            Timing timing = linear || peer.takesCurvature() ? direct(peer, limit) : inPieces(peer, limit);
            if (timing.end() == End.REACHED) {
                limit = Math.min(limit, Math.max(LEAST_LIMIT_SECONDS, timing.seconds()));
            }
            timings.add(timing);
        }
        return timings;
    }

    /** Only the run at the loosest tolerance that is accurate enough counts. */
    private Timing direct(Peer peer, double limit) throws IOException, InterruptedException {
        Timing timing = null;
        for (String tolerance : peer.tolerances()) {
            Answer answer = solve(peer, program, limit, tolerance);
            timing = judged(peer, answer.seconds(), answer.processorSeconds(), answer.amounts(), limit);
            if (timing.end() != End.INACCURATE) {
                break;
            }
        }
        return timing;
    }

    /** The solves of all refinements count. */
    private Timing inPieces(Peer peer, double limit) throws IOException, InterruptedException {
        var pieces = new LinearPieces(program);
        var timing = new Timing(peer, End.INACCURATE, 0, 0, Double.NaN);
        while (timing.end() == End.INACCURATE) {
            Answer answer = solve(
                    peer,
                    pieces.linear(),
                    limit - timing.seconds(),
                    peer.tolerances().get(0));
            double[] amounts = answer.amounts().length == 0 ? answer.amounts() : pieces.joined(answer.amounts());
            timing = judged(
                    peer,
                    timing.seconds() + answer.seconds(),
                    timing.processorSeconds() + answer.processorSeconds(),
                    amounts,
                    limit);
            if (amounts.length == 0 || answer.duals().length == 0) {
                break;
            }
            pieces.refine(amounts, answer.duals());
        }
        return timing;
    }

    private Timing judged(Peer peer, double seconds, double processorSeconds, double[] amounts, double limit) {
        double error = amounts.length == 0
                ? Double.NaN
                : Math.max(
                        Math.abs(program.objective(amounts) + npv) / Math.max(1, Math.abs(npv)),
                        program.infeasibility(amounts));
        if (error <= ACCURACY) {
            return new Timing(peer, End.REACHED, seconds, processorSeconds, error);
        }
        // A solver that sees that its next step would pass the limit stops a little before it.
        End end = seconds >= 0.9 * limit ? End.OUT_OF_TIME : End.INACCURATE;
        return new Timing(peer, end, Math.min(seconds, limit), processorSeconds, error);
    }

    private Answer solve(Peer peer, QuadraticProgram given, double limit, String tolerance)
            throws IOException, InterruptedException {
        Path file = cases.scratch().resolve("program");
        Path answer = cases.scratch().resolve("answer");
        given.write(file);
        try {
            if (!programs.ends(peer.process(cases.home(), file, answer, limit, tolerance), limit + GRACE_SECONDS)) {
                return new Answer(limit, Double.NaN, new double[0], new double[0]);
            }
            DoubleBuffer numbers = ByteBuffer.wrap(Files.readAllBytes(answer)).asDoubleBuffer();
            return new Answer(
                    numbers.get(),
                    numbers.get(),
                    next(numbers, given.columns().size()),
                    next(numbers, given.rows().size()));
        } finally {
            Files.delete(file);
            Files.deleteIfExists(answer);
        }
    }

    private static double[] next(DoubleBuffer numbers, int count) {
        double[] values = new double[numbers.remaining() < count ? 0 : count];
        numbers.get(values);
        return values;
    }
}
