package org.haulberg.study.spark;

import java.util.regex.Pattern;

/** A master as Spark names it. It is given for one sitting, and is never part of a study. */
public record SparkMaster(String url) {
    private static final Pattern KINDS =
            Pattern.compile("spark://[^\\s,]+:\\d+(,[^\\s,]+:\\d+)*|yarn|k8s://\\S+|local(\\[(\\d+|\\*)(, *\\d+)?])?"
                    + "|local-cluster\\[[\\d, ]+]");
    private static final Pattern THIS_MACHINE = Pattern.compile("local.*|spark://(localhost|127[\\d.]+):\\d+");

    /**
     * Checks the form.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public SparkMaster {
        url = url.strip().replaceFirst("(?<=\\d)/$", "");
        if (!KINDS.matcher(url).matches()) {
            throw new IllegalArgumentException(
                    "'" + url + "' is not a Spark master; write spark://HOST:PORT, yarn, k8s://URL or local[N]");
        }
    }

    /** Whether no other machine needs to reach the driver. */
    boolean isOnThisMachine() {
        return THIS_MACHINE.matcher(url).matches();
    }
}
