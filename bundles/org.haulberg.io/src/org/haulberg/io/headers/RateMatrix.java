package org.haulberg.io.headers;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.haulberg.io.internal.cells.Cell;
import org.haulberg.io.internal.cells.Names;

/**
 * A table of rates or costs with a row for each plant and a column for each market.
 *
 * @param placeColumn names each row's place
 * @param carrierColumn names each row's carrier, or is -1
 * @param rateColumns are headed by the places at the lanes' other ends
 * @param marketsInRows whether the header of the rows' places says that they are the markets
 */
public record RateMatrix(int placeColumn, int carrierColumn, List<Integer> rateColumns, boolean marketsInRows) {
    /** The keys of what people write where there is no lane; a dash has none. */
    private static final Set<String> NO_LANE = Set.of("", "x", "na", "none", "null");

    /** Whether a cell is empty, or says in another way that there is no lane. */
    public static boolean meansNoLane(Cell cell) {
        return cell.type() == Cell.Type.TEXT && NO_LANE.contains(Names.key(cell.text()));
    }

    /** The matrix that these headers make; empty if they name a rate or both ends of a lane, as a list does. */
    public static Optional<RateMatrix> of(List<String> headers) {
        int carrier = IntStream.range(0, Math.min(2, headers.size()))
                .filter(column -> Role.CARRIER.fits(headers.get(column)))
                .findFirst()
                .orElse(-1);
        int place = placeColumn(headers, carrier == 0 ? 1 : 0);
        List<Integer> rates = IntStream.range(0, headers.size())
                .filter(column -> column != place
                        && column != carrier
                        && !headers.get(column).isEmpty())
                .boxed()
                .toList();
        // Places may well be called "Kansas City" or "Market 2", so only a role's very name tells of a list.
        boolean list = rates.stream()
                .map(headers::get)
                .anyMatch(header -> Role.RATE.fits(header)
                        || Role.FREIGHT.fits(header)
                        || Role.PRICE.fits(header)
                        || Names.key(header).matches("(origin|destination).*\\D")
                        || Role.ORIGIN.isNamedBy(header)
                        || Role.DESTINATION.isNamedBy(header));
        if (list || rates.isEmpty()) {
            return Optional.empty();
        }
        String corner = headers.get(place);
        return Optional.of(new RateMatrix(place, carrier, rates, Role.DESTINATION.isNamedBy(corner)));
    }

    /** The places stand first, unless that header could be a place itself and a later one says plant or market. */
    private static int placeColumn(List<String> headers, int first) {
        if (first >= headers.size()
                || headers.get(first).isEmpty()
                || Stream.of(Role.values()).anyMatch(role -> role.fits(headers.get(first)))) {
            return first;
        }
        return IntStream.range(first, headers.size())
                .filter(column -> Names.key(headers.get(column)).matches("plant|market"))
                .findFirst()
                .orElse(first);
    }
}
