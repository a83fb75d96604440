package org.haulberg.game;

import org.haulberg.game.internal.ActiveSet;
import org.haulberg.game.internal.LaneSystem;

/**
 * Walks the carriers' answers in one market and period, from a demand of 0 to the potential demand.
 *
 * <p>As the carriers' shared multiplier rises, every volume moves along a straight line until some carrier enters or
 * leaves some lane. The stretch between two such events is a piece. The position is the rise of the multiplier since
 * the first carrier entered. This is parametric principal pivoting: events at the same position give pieces of length 0,
 * and are taken lowest index first.
 *
 * <p>A cursor allocates nothing as it walks, and belongs to one thread.
 */
public final class ResponsePath {
    private final Game game;
    private final Routing routing;
    private final LaneSystem system;
    private final int plants;
    private final int carriers;
    private final ActiveSet[] sets;
    /** By plant and carrier, the volume if active and else the reluctance, as of the lane's last event. */
    private final double[] levels;

    private final double[] lastEvent;
    private final double[] nextEvent;
    private final int[] nextCarrier;
    private final double[] volumes;
    private int market;
    private int period;
    private double potential;
    private boolean finished;
    private int plant;
    private int nextPlant;
    private double position;
    private double length;
    private double demand;
    private double demandSlope;
    private double slopeChange;
    private double bill;
    private double billSlope;
    private double billCurvature;

    ResponsePath(Game game, LaneSystem system) {
        this.game = game;
        this.system = system;
        routing = game.routing();
        plants = game.plants().count();
        carriers = game.carriers().count();
        sets = new ActiveSet[plants];
        levels = new double[plants * carriers];
        lastEvent = new double[plants];
        nextEvent = new double[plants];
        nextCarrier = new int[plants];
        volumes = new double[carriers];
    }

    /** Goes to the start of a market's path, before its first piece. */
    public void start(int newMarket, int newPeriod) {
        market = newMarket;
        period = newPeriod;
        potential = game.markets().potentialDemand(market, period);
        double first = Double.POSITIVE_INFINITY;
        for (int i = 0; i < plants; i++) {
            for (int c = 0; c < carriers; c++) {
                double entry = (routing.cost(i, market, c, period) - potential * system.idleRate(c)) / system.push(c);
                levels[i * carriers + c] = entry;
                first = entry < first ? entry : first;
            }
        }
        finished = potential == 0 || first == Double.POSITIVE_INFINITY;
        for (int i = 0; i < plants; i++) {
            sets[i] = system.nobody();
            lastEvent[i] = 0;
            for (int c = 0; c < carriers; c++) {
                levels[i * carriers + c] = finished ? 0 : (levels[i * carriers + c] - first) * system.push(c);
            }
            schedule(i);
        }
        position = 0;
        length = 0;
        demand = 0;
        demandSlope = 0;
        bill = 0;
        billSlope = 0;
        billCurvature = 0;
        nextPlant = earliestLane();
    }

    /** Goes to the next piece; false if the path has ended. A market without demand or routes has no piece. */
    public boolean next() {
        if (finished) {
            return false;
        }
        demand += demandSlope * length;
        bill += (billSlope + billCurvature * length) * length;
        billSlope += 2 * billCurvature * length;
        plant = nextPlant;
        position = nextEvent[plant];
        pivot();
        nextPlant = earliestLane();
        length = nextEvent[nextPlant] - position;
        if (demandSlope > 0 && demand + demandSlope * length >= potential) {
            length = Math.max(0, (potential - demand) / demandSlope);
            finished = true;
        }
        return true;
    }

    /** Where the piece starts. */
    public double position() {
        return position;
    }

    /** How long the piece is. */
    public double length() {
        return length;
    }

    /** The total volume at the start of the piece. */
    public double demand() {
        return demand;
    }

    /** The slope of the total volume along the piece. */
    public double demandSlope() {
        return demandSlope;
    }

    /** The plant on whose lane a carrier entered or left at the start of the piece. */
    public int plant() {
        return plant;
    }

    /** How much that changed the slope of the plant's shipments. Other plants' slopes stay. */
    public double slopeChange() {
        return slopeChange;
    }

    /** The freight bill at the start of the piece. At {@code t} into it, add {@code (slope + curvature * t) * t}. */
    public double bill() {
        return bill;
    }

    /** The slope of the freight bill at the start of the piece. */
    public double billSlope() {
        return billSlope;
    }

    /** Half the second derivative of the freight bill along the piece. */
    public double billCurvature() {
        return billCurvature;
    }

    /**
     * Walks on to a position, and sets the market's price, demand, rates and volumes there.
     *
     * @param shipped what each plant ships to the market is added to it
     */
    public void write(double target, Equilibrium.Builder into, double[] shipped) {
        boolean more = true;
        while (more && position + length < target) {
            more = next();
        }
        double reached = Math.min(target, position + length);
        double total = 0;
        for (int i = 0; i < plants; i++) {
            double lane = writeLane(i, reached - lastEvent[i], into);
            shipped[i] += lane;
            total += lane;
        }
        double sold = Math.min(total, potential);
        into.market(market, period, (potential - sold) / game.markets().priceSensitivity(market), sold);
    }

    private double writeLane(int lane, double sinceEvent, Equilibrium.Builder into) {
        ActiveSet set = sets[lane];
        double total = 0;
        for (int c = 0; c < carriers; c++) {
            volumes[c] = set.active(c) ? Math.max(0, levels[lane * carriers + c] + set.slope(c) * sinceEvent) : 0;
            total += volumes[c];
        }
        for (int c = 0; c < carriers; c++) {
            double rate = potential * system.idleRate(c);
            for (int g = 0; total > 0 && g < carriers; g++) {
                rate -= system.rateDrop(c, g) * volumes[g];
            }
            into.lane(lane, market, c, period, rate > 0 ? rate : 0, volumes[c]);
        }
        return total;
    }

    /** Lets the next carrier enter or leave the lane of {@code plant}. */
    private void pivot() {
        ActiveSet before = sets[plant];
        ActiveSet after = before.toggle(nextCarrier[plant]);
        double moved = position - lastEvent[plant];
        double billJump = potential * (after.idleBillSlope() - before.idleBillSlope());
        for (int c = 0; c < carriers; c++) {
            double level = levels[plant * carriers + c] + before.slope(c) * moved;
            level = c == nextCarrier[plant] || level < 0 ? 0 : level;
            levels[plant * carriers + c] = level;
            if (before.active(c)) {
                billJump -= (after.billRelief(c) - before.billRelief(c)) * level;
            }
        }
        sets[plant] = after;
        lastEvent[plant] = position;
        slopeChange = after.volumeSlope() - before.volumeSlope();
        demandSlope += slopeChange;
        billSlope += billJump;
        billCurvature += after.billCurvature() - before.billCurvature();
        schedule(plant);
    }

    private void schedule(int lane) {
        ActiveSet set = sets[lane];
        double soonest = Double.POSITIVE_INFINITY;
        for (int c = 0; c < carriers; c++) {
            double slope = set.slope(c);
            if (slope < 0) {
                double distance = levels[lane * carriers + c] / -slope;
                if (distance < soonest) {
                    soonest = distance;
                    nextCarrier[lane] = c;
                }
            }
        }
        nextEvent[lane] = lastEvent[lane] + soonest;
    }

    private int earliestLane() {
        int earliest = 0;
        for (int i = 1; i < plants; i++) {
            if (nextEvent[i] < nextEvent[earliest]) {
                earliest = i;
            }
        }
        return earliest;
    }
}
