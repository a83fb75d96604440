package org.haulberg.fit.history;

/** Numbers the lanes of a history, and its bids: each carrier on each lane that it served. */
final class Bids {
    private final PairIndex lanes = new PairIndex();
    private final PairIndex bids = new PairIndex();

    int of(int origin, int destination, int carrier) {
        return bids.of(lanes.of(origin, destination), carrier);
    }

    int count() {
        return bids.size();
    }

    int laneCount() {
        return lanes.size();
    }

    int lane(int bid) {
        return bids.first(bid);
    }

    int carrier(int bid) {
        return bids.second(bid);
    }

    int origin(int lane) {
        return lanes.first(lane);
    }

    int destination(int lane) {
        return lanes.second(lane);
    }
}
