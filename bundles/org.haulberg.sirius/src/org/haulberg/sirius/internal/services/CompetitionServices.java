package org.haulberg.sirius.internal.services;

import java.util.List;
import org.haulberg.model.carriers.Carrier;
import org.haulberg.model.carriers.Rivalry;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.scenario.RuleKind;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.text.Ids;
import org.haulberg.model.text.Labels;
import org.haulberg.model.text.Numbers;

/**
 * The competition diagram. An edge runs from a rival to the carrier that gains volume when the rival raises its rate,
 * so the edges that leave a carrier must add up to less than its own price sensitivity.
 */
public final class CompetitionServices {
    /** The edges to draw. */
    public List<Rivalry> rivalries(Scenario scenario) {
        return scenario.getCarriers().stream()
                .flatMap(carrier -> carrier.getRivalries().stream())
                .toList();
    }

    /** The id, and below it the owner under the tender rule, or else the own price sensitivity. */
    public String carrierLabel(Carrier carrier) {
        if (isInTender(carrier)) {
            boolean ownsItself =
                    carrier.getOwner() == null || carrier.getOwner().isEmpty();
            return Labels.brief(Ids.of(carrier)) + "\nOwner: "
                    + Labels.brief(ownsItself ? Ids.of(carrier) : carrier.getOwner());
        }
        return Labels.brief(Ids.of(carrier)) + "\nγ = " + Numbers.format(carrier.getOwnPriceSensitivity());
    }

    /** The cross price sensitivity. It stands at the arrow's head, since opposite edges share their middle. */
    public String rivalryLabel(Rivalry rivalry) {
        return "β = " + sensitivityText(rivalry);
    }

    /** The number that direct editing starts from. */
    public String sensitivityText(Rivalry rivalry) {
        return Numbers.format(rivalry.getCrossPriceSensitivity());
    }

    /** Adds a carrier. */
    public Carrier addCarrier(Scenario scenario) {
        return ScenarioEdits.addCarrier(scenario);
    }

    /** Two different carriers have at most one edge each way. The tender rule has no use for one. */
    public boolean canAddRivalry(Carrier rival, Carrier carrier) {
        return rival != carrier
                && !isInTender(carrier)
                && carrier.getRivalries().stream().noneMatch(entry -> entry.getRival() == rival);
    }

    /** Adds an edge of 1, or of half of what the rival's own price sensitivity still allows if that is less. */
    public Rivalry addRivalry(Carrier rival, Carrier carrier) {
        double taken = rivalries(ScenarioEdits.scenarioOf(rival)).stream()
                .filter(entry -> entry.getRival() == rival)
                .mapToDouble(Rivalry::getCrossPriceSensitivity)
                .sum();
        double room = Math.max(0, rival.getOwnPriceSensitivity() - taken);
        return ScenarioEdits.setRivalry(carrier, rival, Math.min(1, Numbers.tidy(room / 2)));
    }

    /** Whether the edge's start can move to another rival. */
    public boolean canMoveRival(Rivalry rivalry, Carrier next) {
        return canAddRivalry(next, (Carrier) rivalry.eContainer());
    }

    /** Moves the edge's start. */
    public Rivalry moveRival(Rivalry rivalry, Carrier next) {
        rivalry.setRival(next);
        return rivalry;
    }

    /** Whether the edge's end can move to another carrier. */
    public boolean canMoveCarrier(Rivalry rivalry, Carrier next) {
        return canAddRivalry(rivalry.getRival(), next);
    }

    /** Moves the edge's end. */
    public Rivalry moveCarrier(Rivalry rivalry, Carrier next) {
        next.getRivalries().add(rivalry);
        return rivalry;
    }

    private static boolean isInTender(Carrier carrier) {
        Scenario scenario = ScenarioEdits.scenarioOf(carrier);
        return scenario != null && scenario.getMarketRule() == RuleKind.TENDER;
    }
}
