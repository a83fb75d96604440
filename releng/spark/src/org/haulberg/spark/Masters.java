package org.haulberg.spark;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.UnknownHostException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds out at once that a standalone master is not there, which takes Spark a minute and leaves the cause unsaid. */
final class Masters {
    private static final String STANDALONE = "spark://";
    private static final Pattern ADDRESS = Pattern.compile("(.+):(\\d{1,5})/?");
    private static final int CONNECT_MILLIS = 10_000;

    private Masters() {}

    /** Of several standalone masters one is enough. Other kinds of master pass. */
    static void requireReachable(String master) throws ClusterException {
        if (!master.startsWith(STANDALONE)) {
            return;
        }
        String reason = "";
        for (String each : master.substring(STANDALONE.length()).split(",")) {
            Matcher address = ADDRESS.matcher(each);
            try (var socket = new Socket()) {
                if (!address.matches()) {
                    throw new IllegalArgumentException("it has no port");
                }
                socket.connect(
                        new InetSocketAddress(address.group(1), Integer.parseInt(address.group(2))), CONNECT_MILLIS);
                return;
            } catch (UnknownHostException unknown) {
                reason = "no host has this name";
            } catch (IOException | IllegalArgumentException unreachable) {
                reason = unreachable.getMessage();
            }
        }
        throw new ClusterException("The master " + master + " cannot be reached: " + reason
                + ". Check that it is running, and its address, which heads its web page.");
    }
}
