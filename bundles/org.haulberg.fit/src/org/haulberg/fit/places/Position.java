package org.haulberg.fit.places;

/** A point on the earth, in degrees. */
record Position(double latitude, double longitude) {
    private static final double MEAN_RADIUS_KM = 6371.0088;

    /** The great-circle distance on a sphere, by the haversine. It is within 0.6% of that on the ellipsoid. */
    double kilometresTo(Position other) {
        double north = Math.sin(Math.toRadians(other.latitude - latitude) / 2);
        double east = Math.sin(Math.toRadians(other.longitude - longitude) / 2);
        double haversine = north * north
                + Math.cos(Math.toRadians(latitude)) * Math.cos(Math.toRadians(other.latitude)) * east * east;
        return 2 * MEAN_RADIUS_KM * Math.asin(Math.min(1, Math.sqrt(haversine)));
    }
}
