package org.haulberg.study.run;

/**
 * The shipper or a carrier, across all runs of a study.
 *
 * @param id    a carrier's id; empty for the shipper
 * @param index a carrier's position in the baseline, or after those if it enters later; -1 for the shipper
 */
public record Player(String id, int index) {
    /** The shipper. */
    public static final Player SHIPPER = new Player("", -1);

    /** Whether this is the shipper. */
    public boolean isShipper() {
        return id.isEmpty();
    }

    /** The name on screen. */
    public String name() {
        return isShipper() ? "Shipper" : id;
    }

    /** The name in files. A carrier cannot take the shipper's. */
    public String key() {
        return isShipper() ? "shipper" : id.matches("(carrier_)*shipper") ? "carrier_" + id : id;
    }
}
