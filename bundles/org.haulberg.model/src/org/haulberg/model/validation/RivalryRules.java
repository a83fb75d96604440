package org.haulberg.model.validation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EReference;
import org.haulberg.model.carriers.Carrier;
import org.haulberg.model.carriers.CarriersPackage;
import org.haulberg.model.carriers.Rivalry;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.text.FeatureText;

/**
 * Under the paper's rule, the carriers' answer is unique only if no cross sensitivity is negative and each carrier's own sensitivity is above
 * the sum of its rivals' sensitivities to its rate.
 */
final class RivalryRules {

    private RivalryRules() {}

    static void check(Scenario scenario, Findings findings) {

        var gainedByRivals = new HashMap<Carrier, Double>();
        for (Carrier carrier : scenario.getCarriers()) {

            checkRivalries(carrier, gainedByRivals, findings);
        }
        EAttribute own = CarriersPackage.Literals.CARRIER__OWN_PRICE_SENSITIVITY;
        for (Carrier carrier : scenario.getCarriers()) {
            double gained = gainedByRivals.getOrDefault(carrier, 0.0);
            // The margin refuses a sum that is equal but for rounding, as 0.1 + 0.7 is to 0.8.
            if (Findings.inRange(carrier, own) && carrier.getOwnPriceSensitivity() <= gained * (1 + 1e-12)) {
                findings.error(
                        carrier,
                        own,
                        "the own price sensitivity is " + FeatureText.of(carrier, own)
                                + ", but must be above " + HorizonRules.rounded(gained)
                                + ", the sum of its rivals' sensitivities to its rate. Raise it, or lower theirs.");
            }
        }
    }

    private static void checkRivalries(Carrier carrier, Map<Carrier, Double> gainedByRivals, Findings findings) {
        EReference rival = CarriersPackage.Literals.RIVALRY__RIVAL;
        var seen = new HashSet<Carrier>();
        for (Rivalry rivalry : carrier.getRivalries()) {
            if (rivalry.getRival() == carrier) {
                findings.error(rivalry, rival, "a carrier cannot be its own rival. Choose another, or delete the row.");
            } else if (seen.add(rivalry.getRival())
                    && Findings.inRange(rivalry, CarriersPackage.Literals.RIVALRY__CROSS_PRICE_SENSITIVITY)) {
                gainedByRivals.merge(rivalry.getRival(), rivalry.getCrossPriceSensitivity(), Double::sum);
            }
        }
    }
}
