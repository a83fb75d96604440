package org.haulberg.study.run;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.Semaphore;
import java.util.function.BooleanSupplier;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.BinaryResourceImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.haulberg.game.solver.Progress;
import org.haulberg.model.InputException;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.scenario.ScenarioPackage;
import org.haulberg.study.Study;
import org.haulberg.study.files.StudyFiles;

/**
 * A plan in another process of the same build, which needs none of the user's files. It is routed once, and makes runs
 * for any number of threads. The scenario travels in EMF's binary form, since a {@code .freight} file sorts its lists
 * and their order can break ties.
 *
 * <p>The Spark driver calls the constructor and {@link #make} by name, across class loaders.
 */
public final class RemotePlan {
    private static final String NAME = "the study";

    private final StudyPlan plan;
    private final Semaphore room;

    /**
     * Unpacks a plan.
     *
     * @throws IllegalArgumentException with a message for the user, as when its solver is missing here
     */
    public RemotePlan(byte[] packed) throws IOException, InputException {
        var in = new DataInputStream(new ByteArrayInputStream(packed));
        String inputsHash = in.readUTF();
        String text = new String(in.readNBytes(in.readInt()), StandardCharsets.UTF_8);
        Resource resource = resource();
        resource.load(in, null);
        plan = StudyPlan.again(StudyFiles.study(StudyFiles.parse(text, NAME), NAME), (Scenario)
                resource.getContents().get(0));
        if (!plan.inputsHash().equals(inputsHash)) {
            throw new IllegalArgumentException(
                    "The scenario reads differently here. Use the same release of Java on all machines.");
        }
        room = new Semaphore(LocalRuns.fitInMemory(plan.baseline()), true);
    }

    /** All that another process needs of a plan. It is no format for files. */
    public static byte[] pack(StudyPlan plan) throws IOException {
        var bytes = new ByteArrayOutputStream();
        var out = new DataOutputStream(bytes);
        out.writeUTF(plan.inputsHash());
        Study study = plan.study();
        byte[] text = StudyFiles.format(new Study("", "", "scenario", study.solver(), study.design()))
                .getBytes(StandardCharsets.UTF_8);
        out.writeInt(text.length);
        out.write(text);
        Resource resource = resource();
        resource.getContents().add(EcoreUtil.copy(plan.baseline()));
        resource.save(out, null);
        return bytes.toByteArray();
    }

    /**
     * Solves and verifies a run, once the heap has room for it, and returns the line for {@link PendingRuns#add}.
     *
     * @throws OutOfMemoryError also where a local run would fail for that reason, since the remedy is another
     * @throws java.util.concurrent.CancellationException soon after it is cancelled
     */
    public String make(int run, int threads, BooleanSupplier cancelled) throws InterruptedException {
        Progress progress = new Progress() {
            @Override
            public boolean isCancelled() {
                return cancelled.getAsBoolean();
            }
        };
        room.acquire();
        try {
            Run made = RunSolver.make(plan, run, threads, progress);
            if (made.status() == RunStatus.FAILED && made.message().contains(" ran out of memory.")) {
                throw new OutOfMemoryError(made.message());
            }
            return RunLines.format(plan.key(run), made);
        } finally {
            room.release();
        }
    }

    private static Resource resource() {
        // Asking for the package registers it, and those it uses, for the reader.
        return new BinaryResourceImpl(URI.createURI(ScenarioPackage.eINSTANCE.getName()));
    }
}
