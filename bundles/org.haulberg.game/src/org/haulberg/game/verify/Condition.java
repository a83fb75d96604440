package org.haulberg.game.verify;

/** What must hold in an equilibrium, in the order in which it is reported. */
enum Condition {
    FINITE("finite numbers", "a value is not a finite number"),
    SIGNS("signs", "a price, demand, rate or volume is negative"),
    MARKET_DEMAND("market demand", "demand is not what the market buys at that price"),
    LANE_DEMAND("lane demand", "the volume is not what the lane's rates give the carrier"),
    ALL_CARRIED("all demand carried", "the volumes do not add up to the market's demand"),
    ROUTES("no freight without a route", "the carrier hauls on a lane where it has no route"),
    CARRIER_EQUILIBRIUM("carrier equilibrium", "the carrier's margin does not match the market's shared multiplier"),
    DEVIATION("carrier deviation", "the carrier would earn more by moving volume between its lanes"),
    STOCK_BALANCE("stock balance", "the stock is not the earlier stock plus production less shipments"),
    CAPACITY("production within capacity", "production is negative or above capacity"),
    STOCK("stock not negative", "the plant ships goods that it does not have"),
    CLOSING_STOCK("closing stock", "the last stock is below the closing stock");

    private final String label;
    private final String breach;

    Condition(String label, String breach) {
        this.label = label;
        this.breach = breach;
    }

    String label() {
        return label;
    }

    /** What it means that the condition fails. */
    String breach() {
        return breach;
    }
}
