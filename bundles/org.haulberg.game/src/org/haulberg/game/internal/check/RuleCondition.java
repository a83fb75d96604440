package org.haulberg.game.internal.check;

/**
 * A condition that only one rule has.
 *
 * @param number its place among that rule's own conditions, from 0
 */
public record RuleCondition(int number, String label, String breach) implements Condition {
    @Override
    public int slot() {
        return PlanCondition.COUNT + number;
    }
}
