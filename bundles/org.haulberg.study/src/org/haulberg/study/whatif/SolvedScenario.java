package org.haulberg.study.whatif;

import org.haulberg.game.result.Result;
import org.haulberg.model.scenario.Scenario;

/**
 * One side of a comparison.
 *
 * @param name     what the user calls it
 * @param scenario the scenario, which must not change afterwards
 * @param result   its result
 */
public record SolvedScenario(String name, Scenario scenario, Result result) {}
