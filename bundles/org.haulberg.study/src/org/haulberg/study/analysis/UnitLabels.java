package org.haulberg.study.analysis;

import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.scenario.ScenarioPackage;
import org.haulberg.model.text.Labels;

/** The units of a study's columns, as the scenario's own forms show them. */
record UnitLabels(String money, String price, String flow) {
    static UnitLabels of(Scenario scenario) {
        return new UnitLabels(
                scenario.getMoneyUnit(),
                Labels.unit(ScenarioPackage.Literals.PLANT__PRODUCTION_COST, scenario),
                Labels.unit(ScenarioPackage.Literals.PLANT__CAPACITY, scenario));
    }
}
