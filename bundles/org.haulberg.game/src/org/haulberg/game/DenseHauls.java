package org.haulberg.game;

/** A rate and a volume for every plant, market, carrier and period: under the paper's rule, all carriers post rates. */
final class DenseHauls implements Hauls {
    private final Game game;
    private final int periods;
    private final int plants;
    private final int carriers;
    private final double[] rates;
    private final double[] volumes;

    DenseHauls(Game game) {
        this.game = game;
        periods = game.periods().count();
        plants = game.plants().count();
        carriers = game.carriers().count();
        rates = new double[game.markets().count() * periods * plants * carriers];
        volumes = new double[rates.length];
    }

    @Override
    public double rate(int plant, int market, int carrier, int period) {
        return rates[slot(plant, market, carrier, period)];
    }

    @Override
    public double volume(int plant, int market, int carrier, int period) {
        return volumes[slot(plant, market, carrier, period)];
    }

    @Override
    public double rate(int bid, int period) {
        return rates[slot(bid, period)];
    }

    @Override
    public double volume(int bid, int period) {
        return volumes[slot(bid, period)];
    }

    @Override
    public boolean mayUse(int lane) {
        return true;
    }

    @Override
    public double shipped(int plant, int period) {
        double sum = 0;
        for (int market = 0; market < game.markets().count(); market++) {
            for (int carrier = 0; carrier < carriers; carrier++) {
                sum += volume(plant, market, carrier, period);
            }
        }
        return sum;
    }

    @Override
    public boolean set(int plant, int market, int carrier, int period, double rate, double volume) {
        int slot = slot(plant, market, carrier, period);
        rates[slot] = rate;
        volumes[slot] = volume;
        return true;
    }

    @Override
    public void set(int bid, int period, double rate, double volume) {
        int slot = slot(bid, period);
        rates[slot] = rate;
        volumes[slot] = volume;
    }

    private int slot(int bid, int period) {
        Lanes lanes = game.lanes();
        int lane = lanes.lane(bid);
        return slot(lanes.plant(lane), lanes.market(lane), lanes.carrier(bid), period);
    }

    private int slot(int plant, int market, int carrier, int period) {
        return ((market * periods + period) * plants + plant) * carriers + carrier;
    }
}
