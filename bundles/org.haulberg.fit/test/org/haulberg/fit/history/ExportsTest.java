package org.haulberg.fit.history;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.haulberg.fit.Imported;
import org.haulberg.model.network.Node;
import org.haulberg.model.scenario.Market;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Exports as other systems write them. Each has loads of 10 and 30 for 100 and 360, so the sums are 40 and 460. */
class ExportsTest extends HistoryCase {
    private static final String LOADS = "2026-01-05,P,M,a,10,100\n2026-01-06,P,M,b,30,360\n";

    private static String export(String headers, String first, String second) {
        return "Date,From,To,Carrier," + headers + "\n2026-01-05,P,M,a," + first + "\n2026-01-06,P,M,b," + second
                + "\n";
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Tons,Freight (USD/t)|10,10|30,12|40 ton",
                "Weight (kg),Rate (EUR/t)|10000,10|30000,12|40,000 kg",
                "Weight (t),Rate (EUR/100 kg)|10,1|30,1.2|40 t",
                "Weight (lbs),Rate per cwt|1000,10|3000,12|4,000 lb",
                "Pallets,Cost per load|10,100|30,360|40 pallet",
                "Loads,Cost per load|10,10|30,12|40 load",
                "Quantity,Rate|10 t,$10/t|30t,$12 per tonne|40 t",
                "Quantity,Planned Freight Cost,Actual Freight Cost|10,90,100|30,300,360|40",
                "Weight (kg),Freight,Unit of Measure (Per Pack)|10,100,30|30,360,240|40 kg",
                "Quantity,Freight (USD),Invoice Currency|10,100,MXN|30,360,CAD|40"
            })
    void findsWhatWasPaid(String headers, String first, String second, String volume) throws Exception {
        assertTells(fit(export(headers, first, second)), "a volume of " + volume + " and a spend of 460.00");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "Tons,Freight Rate,Amount|10,10,9000|30,12,27000|far from 'Freight Rate' times the quantity",
                "Weight (lbs),Rate|40000,1500|42000,1600|prices of whole loads",
                "Tons,Freight (local),Freight (USD)|10,1700,100|30,360,360|'Freight (USD)' could as well be the freight",
                "Weight (t),Freight|10,100|500 kg,360|'500 kg' (1)",
                "Quantity,Freight|10,100|500 kg,360|'500 kg' (1)",
                "Quantity,Freight,Status|10,100,Delivered|30,360,Cancelled|hold 75.0% of the known volume"
            })
    void tellsWhatIsInDoubt(String headers, String first, String second, String doubt) throws Exception {
        assertTells(fit(export(headers, first, second)), doubt);
    }

    @Test
    void aFreightThatAgreesWithItsRateIsNotDoubted() throws Exception {
        assertFalse(told(fit(export("Weight (kg),Rate (EUR/t),Amount", "10000,10,100", "30000,12,360")))
                .contains("far from"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Invoice Currency", "Währg", "Unit of Measure"})
    void refusesRowsInTwoUnits(String header) {
        assertRefused("nothing is converted", () -> read(export("Qty,Freight," + header, "1,1,x", "1,1,y")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Fecha de envío,Origen,Destino,Transportista,Toneladas,Importe",
                "Date d'expédition,Départ,Arrivée,Transporteur,Poids,Coût du transport",
                "Warenausgangsdatum,Versandstelle,Warenempfänger,Spediteur,Bruttogewicht,Frachtbetrag",
                "Ship Dt,Shipper City,Consignee City,SCAC,Wgt,Freight Charge"
            })
    void knowsTheHeadersOfOtherSystems(String headers) throws Exception {
        assertTells(fit(headers + "\n" + LOADS), "Used all 2 rows", "a spend of 460.00");
    }

    @Test
    void aSubtotalIsNoCarrier() throws Exception {
        assertTells(fit(PlayedHistory.HEADER + LOADS + "2026-01-31,P,M,b Total,30,360\n"), "a volume of 40 and");
    }

    @Test
    void splitsALaneIntoItsEnds() throws Exception {
        Imported fit = fit(
                "Date,Lane,Carrier,Qty,Freight\n2026-01-05,Winston-Salem - Gary,a,10,100\n2026-01-05,A-B-C,a,1,1\n");
        assertEquals(
                List.of("Gary", "Winston-Salem"),
                fit.scenario().getNetwork().getNodes().stream().map(Node::getId).toList());
        assertTells(fit, "Used 1 of 2 rows");
    }

    @Test
    void pointsOutLoadsAndCarriersThatAreListedTwice() throws Exception {
        Imported fit =
                fit("Load ID," + PlayedHistory.HEADER + "7,2026-01-05,P,M,Acme,10,100\n7,2026-01-05,P,M,Acme,4,100\n"
                        + "8,2026-01-05,P,M,Acme Inc,10,100\n9,2026-01-05,P,M,\"Acme, Inc.\",10,100\n");
        assertTells(fit, "come again in 1 row.", "several names: 'Acme', 'Acme Inc'.", "'Acme, Inc.' as 'Acme Inc'");
    }

    @Test
    void aMarketThatIsNeverIdleHasItsMeanAsItsOwnDemand() throws Exception {
        Imported fit = fit(PlayedHistory.HEADER + LOADS + "2026-02-05,P,M,a,20,200\n2026-02-05,P,N,a,20,200\n");
        assertEquals(
                List.of(30.0, 0.0),
                fit.scenario().getMarkets().stream()
                        .map(Market::getPotentialDemand)
                        .toList());
    }
}
