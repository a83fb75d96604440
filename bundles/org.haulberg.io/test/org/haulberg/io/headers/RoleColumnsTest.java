package org.haulberg.io.headers;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The expected roles are what a reader of the headers would take them for; they are model-labelled. */
class RoleColumnsTest {
    private static final List<Role> ROLES =
            List.of(Role.DATE, Role.ORIGIN, Role.DESTINATION, Role.CARRIER, Role.QUANTITY, Role.FREIGHT, Role.RATE);

    private static String found(String headers, Map<Role, Integer> chosen) {
        RoleColumns columns = RoleColumns.recognise(List.of(headers.split(",")), ROLES, chosen);
        return ROLES.stream().map(columns::header).collect(Collectors.joining(","));
    }

    @Test
    void recognisesUsualHeadersInAnyStyle() {
        assertEquals(
                "ShipDate,SHIP_FROM,Ship-To,Carrier Name,Net weight [t],Total Freight Cost (EUR),",
                found(
                        "Load ID,Ship-To,SHIP_FROM,ShipDate,Carrier Name,Net weight [t],Total Freight Cost (EUR)",
                        Map.of()));
        assertEquals(
                "Datum,Werk,Kunde,Spediteur,Menge,Fracht,", found("Datum,Werk,Kunde,Spediteur,Menge,Fracht", Map.of()));
    }

    @Test
    void prefersWhatHappenedToWhatWasPlanned() {
        assertEquals(
                "Delivered to Site Date,Factory,Country,Shipment Mode,Weight (kg),,",
                found(
                        "Country,Shipment Mode,Scheduled Delivery Date,Delivered to Site Date,Vendor,Item Quantity,Factory,Weight (kg)",
                        Map.of()));
    }

    @Test
    void takesNoRateByDistanceForARateByQuantity() {
        assertEquals(",,,,,,", found("Rate per mile,Rate (EUR/km),Exchange rate,Freight class", Map.of()));
        assertEquals(",,,,,,Cost/tonne", found("Cost/tonne", Map.of()));
    }

    @Test
    void theUsersChoiceComesFirst() {
        assertEquals(",To,,,,,", found("From,To,Rate", Map.of(Role.ORIGIN, 1, Role.RATE, -1)));
    }
}
