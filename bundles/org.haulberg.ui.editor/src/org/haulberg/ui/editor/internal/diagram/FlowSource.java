package org.haulberg.ui.editor.internal.diagram;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.haulberg.figures.Units;
import org.haulberg.game.result.Result;
import org.haulberg.report.map.flow.FlowRequest;
import org.haulberg.report.map.flow.Flows;
import org.haulberg.report.map.flow.Layer;
import org.haulberg.report.map.flow.Layers;
import org.haulberg.report.map.flow.ResultTraffic;
import org.haulberg.report.map.scene.Scene;
import org.haulberg.ui.session.Baseline;
import org.haulberg.ui.session.ScenarioSession;

/** Gives the flows of a session's result, and keeps the last, since most pictures differ only in their camera. */
final class FlowSource {
    private final ScenarioSession session;
    private ResultTraffic result;
    private ResultTraffic baseline;
    private volatile Answer latest;

    private record Answer(FlowRequest request, Flows flows) {}

    FlowSource(ScenarioSession session) {
        this.session = session;
    }

    /** What would be drawn on a scene as things stand; empty if there are no flows to show. Call it on the UI thread. */
    Optional<FlowRequest> request(Scene scene, Layers layers) {
        ResultTraffic current = traffic(session.result());
        baseline = traffic(session.baseline().map(Baseline::result));
        result = current;
        if (result == null || !layers.shows(Layer.FLOWS)) {
            latest = null;
            return Optional.empty();
        }
        return Optional.of(new FlowRequest(
                scene,
                layers,
                result,
                baseline,
                session.whatIf().orElse(""),
                session.period(),
                session.lane().map(lane -> List.of(lane.plant(), lane.market())).orElse(List.of()),
                Units.of(session.scenario())));
    }

    /** The flows for a request. Call it in the background. */
    synchronized Flows flows(FlowRequest request) {
        Answer answer = latest;
        if (answer == null || !answer.request.equals(request)) {
            answer = new Answer(request, request.flows());
            latest = answer;
        }
        return answer.flows;
    }

    /** The flows that were last drawn, if they are of the session's result. */
    Flows latest() {
        Answer answer = latest;
        return answer != null && answer.request.result() == result ? answer.flows : Flows.NONE;
    }

    private ResultTraffic traffic(Optional<Result> wanted) {
        return wanted.map(each -> Stream.of(result, baseline)
                        .filter(known -> known != null && known.result() == each)
                        .findFirst()
                        .orElseGet(() -> new ResultTraffic(each)))
                .orElse(null);
    }
}
