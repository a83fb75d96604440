package org.haulberg.study.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The runs of a plan, finished or not, by their numbers. Run 0 is the baseline. */
public final class StudyResult {
    private final StudyPlan plan;
    private final List<Run> runs;
    private final String notice;
    private final List<Player> players;

    StudyResult(StudyPlan plan, List<Run> runs, String notice) {
        this.plan = plan;
        this.runs = Collections.unmodifiableList(runs);
        this.notice = notice;
        Set<String> ids = new LinkedHashSet<>(List.of(Player.SHIPPER.id()));
        plan.baseline().getCarriers().forEach(carrier -> ids.add(carrier.getId()));
        runs.forEach(run -> run.outcomes().forEach(outcome -> ids.add(outcome.player())));
        List<Player> all = new ArrayList<>();
        ids.forEach(id -> all.add(new Player(id, all.size() - 1)));
        players = List.copyOf(all);
    }

    /** The result before any run. */
    public static StudyResult pending(StudyPlan plan) {
        return new StudyResult(plan, Collections.nCopies(plan.size(), Run.PENDING), "");
    }

    /** What was to be run. */
    public StudyPlan plan() {
        return plan;
    }

    /** All runs, the baseline's first. */
    public List<Run> runs() {
        return runs;
    }

    /** The baseline's run. */
    public Run baseline() {
        return runs.get(0);
    }

    /** All runs but the baseline's, in the order of the design's trials. */
    public List<Run> trials() {
        return runs.subList(1, runs.size());
    }

    /** Why stored runs were left out, in a sentence; or empty. */
    public String notice() {
        return notice;
    }

    /** The shipper, the baseline's carriers, and those that enter in some run. */
    public List<Player> players() {
        return players;
    }

    /** Whether the other result has the same study, baseline and runs. */
    public boolean sameAs(StudyResult other) {
        return plan.study().equals(other.plan.study())
                && plan.scenarioHash().equals(other.plan.scenarioHash())
                && runs.equals(other.runs);
    }

    /** Whether any run but the baseline's has been made. */
    public boolean hasBegun() {
        return trials().stream().anyMatch(run -> run.status() != RunStatus.PENDING);
    }

    /** How many runs ended so, the baseline's included. */
    public int count(RunStatus status) {
        return (int) runs.stream().filter(run -> run.status() == status).count();
    }
}
