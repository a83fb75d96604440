package org.haulberg.model.text;

import java.util.Comparator;
import org.eclipse.emf.ecore.EObject;
import org.haulberg.model.carriers.Carrier;
import org.haulberg.model.network.Arc;
import org.haulberg.model.network.Node;
import org.haulberg.model.scenario.Market;
import org.haulberg.model.scenario.Plant;

/** The users' ids: any text that is not empty. */
public final class Ids {
    /** Orders ids as people do, {@code a2} before {@code a10}, in every locale alike. Only equal ids tie. */
    public static final Comparator<String> ORDER = Ids::compare;

    private Ids() {}

    /** The id of a node, arc or carrier, or that of a plant's or market's node. Empty for anything else, or null. */
    public static String of(EObject element) {
        String id = null;
        if (element instanceof Node node) {
            id = node.getId();
        } else if (element instanceof Arc arc) {
            id = arc.getId();
        } else if (element instanceof Carrier carrier) {
            id = carrier.getId();
        } else if (element instanceof Plant plant) {
            id = of(plant.getNode());
        } else if (element instanceof Market market) {
            id = of(market.getNode());
        }
        return id == null ? "" : id;
    }

    private static int compare(String a, String b) {
        int i = 0;
        int j = 0;
        while (i < a.length() && j < b.length()) {
            int order;
            if (isDigit(a.charAt(i)) && isDigit(b.charAt(j))) {
                i = skipZeros(a, i);
                j = skipZeros(b, j);
                int digits = digitsFrom(a, i);
                order = digits - digitsFrom(b, j);
                for (int k = 0; k < digits && order == 0; k++) {
                    order = a.charAt(i++) - b.charAt(j++);
                }
            } else {
                order = fold(a.charAt(i++)) - fold(b.charAt(j++));
            }
            if (order != 0) {
                return order;
            }
        }
        int rest = (a.length() - i) - (b.length() - j);
        return rest != 0 ? rest : a.compareTo(b);
    }

    /** Folds ASCII only, since other case rules change with the Java release and files must not. */
    private static int fold(char c) {
        return c >= 'A' && c <= 'Z' ? c + 'a' - 'A' : c;
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private static int skipZeros(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) == '0') {
            at++;
        }
        return at;
    }

    private static int digitsFrom(String text, int from) {
        int at = from;
        while (at < text.length() && isDigit(text.charAt(at))) {
            at++;
        }
        return at - from;
    }
}
