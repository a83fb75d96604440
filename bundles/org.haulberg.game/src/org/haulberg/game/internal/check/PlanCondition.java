package org.haulberg.game.internal.check;

/** What must hold under every rule. */
public enum PlanCondition implements Condition {
    FINITE("finite numbers", "a value is not a finite number"),
    SIGNS("signs", "a price, demand, rate or volume is negative"),
    MARKET_DEMAND("market demand", "demand is not what the market buys at that price"),
    ALL_CARRIED("all demand carried", "the volumes do not add up to the market's demand"),
    ROUTES("no freight without a route", "the carrier hauls on a lane where it has no route"),
    STOCK_BALANCE("stock balance", "the stock is not the earlier stock plus production less shipments"),
    CAPACITY("production within capacity", "production is negative or above capacity"),
    STOCK("stock not negative", "the plant ships goods that it does not have"),
    CLOSING_STOCK("closing stock", "the last stock is below the closing stock");

    /** The first slot of a rule's own conditions. */
    public static final int COUNT = values().length;

    private final String label;
    private final String breach;

    PlanCondition(String label, String breach) {
        this.label = label;
        this.breach = breach;
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public String breach() {
        return breach;
    }

    @Override
    public int slot() {
        return ordinal();
    }
}
