package org.haulberg.fit.history;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.haulberg.fit.internal.RoleTable;
import org.haulberg.io.internal.cells.Names;

/** Finds the names in a history that may be no carriers of their own. Each such name would add a bidder to its lanes. */
final class CarrierNames {
    private static final Set<String> NO_NAME =
            Set.of("na", "null", "none", "unknown", "notapplicable", "tbd", "other", "all", "various", "");
    private static final Pattern LEGAL_FORM = Pattern.compile(
            "(?i)([ ,]+(inc|llc|ltd|limited|corp|co|plc|gmbh|ag|kg|s\\.?a|b\\.?v|s\\.?r\\.?l|&)\\.?){1,4}$");
    private static final int LISTED = 6;

    private CarrierNames() {}

    static List<String> warnings(List<String> names) {
        List<String> warnings = new ArrayList<>();
        List<String> blanks =
                names.stream().filter(name -> NO_NAME.contains(Names.key(name))).toList();
        if (!blanks.isEmpty()) {
            warnings.add(
                    RoleTable.quoted(blanks, blanks.size()) + " seems to stand for no carrier in particular; its rows"
                            + " were kept, so it bids against the others as a carrier of its own");
        }
        List<String> alike = names.stream()
                .filter(name -> !blanks.contains(name))
                .collect(Collectors.groupingBy(
                        name -> Names.key(LEGAL_FORM.matcher(name).replaceFirst("")),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .filter(group -> group.size() > 1)
                .flatMap(List::stream)
                .toList();
        if (!alike.isEmpty()) {
            warnings.add("some carriers may be one under several names: " + RoleTable.quoted(alike, LISTED)
                    + ". As it is they bid against each other; give them one name in the history, and fit again");
        }
        return warnings;
    }
}
