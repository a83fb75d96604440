package org.haulberg.model.text;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.haulberg.model.network.Node;
import org.haulberg.model.network.Route;

/** Routes as text: ids joined by {@code >}. A backslash before {@code >} or a backslash makes it part of the id. */
public final class RouteText {
    private RouteText() {}

    /** The route's stops, as in {@code 3>2>5}. */
    public static String format(Route route) {
        var text = new StringJoiner(">");
        for (Node stop : route.getStops()) {
            text.add(Ids.of(stop).replace("\\", "\\\\").replace(">", "\\>"));
        }
        return text.toString();
    }

    /** The ids in a route's text, spaces and all. An empty text has none. */
    public static List<String> split(String text) {
        var ids = new ArrayList<String>();
        var id = new StringBuilder();
        int at = 0;
        while (at < text.length()) {
            char c = text.charAt(at++);
            if (c == '\\' && at < text.length() && (text.charAt(at) == '>' || text.charAt(at) == '\\')) {
                id.append(text.charAt(at++));
            } else if (c == '>') {
                ids.add(id.toString());
                id.setLength(0);
            } else {
                id.append(c);
            }
        }
        if (!text.isEmpty()) {
            ids.add(id.toString());
        }
        return ids;
    }
}
