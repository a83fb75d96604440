package org.haulberg.fit.history;

import static org.haulberg.fit.history.PlayedHistory.HEADER;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.haulberg.fit.Imported;
import org.haulberg.model.network.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Histories with the faults of real exports. The expected sums are those of the clean rows. */
class MessyHistoryTest extends HistoryCase {
    private static final String TWO_LOADS = HEADER + "2026-01-05,P,M,a,10,100\n2026-01-06,P,M,Total Logistics,30,360\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2026-01-31,P,M,Total,40,460",
                "2026-01-31,P,SUBTOTAL:,a,40,460",
                "January total,P,M,a,40,460",
                ",Gesamtergebnis,,,40,460",
                ",,,,40,460",
                "Printed on 2 Feb 2026"
            })
    void aTotalCountsNeitherAsALoadNorAsALoss(String total) throws Exception {
        Imported fit = fit(TWO_LOADS + total + "\n");
        assertTells(fit, "a volume of 40 and a spend of 460.00", "0% of the known volume and 0% of the known spend");
        assertFalse(told(fit).contains("would add"));
        assertEquals(2, fit.scenario().getCarriers().size());
    }

    @Test
    void aSlippedDecimalMarkIsPointedOutAndDoesNotDecideTheSpread() throws Exception {
        Imported fit = fit(new PlayedHistory(1, 0.15, 3000).csv() + "2026-03-04,P0,M0,c0,10,22000\n");
        assertEquals(0.15, fit.scenario().getCostSpread(), 0.01);
        assertTells(fit, "without 1 outlier", "on 2026-03-04, 'c0' hauled 10 from 'P0' to 'M0' for 22,000");
    }

    @Test
    void aMistypedYearIsPointedOut() throws Exception {
        assertTells(
                fit(new PlayedHistory(1, 0.15, 300).csv() + "2016-03-04,P0,M0,c0,10,220\n"),
                "Nothing was shipped between 2016-03-04 and 2026-01-",
                "before that only 1 row");
    }

    @Test
    void loadsShowTheSpreadUnderDatesThatNameOnlyMonths() throws Exception {
        String byMonth = new PlayedHistory(1, 0.15, 3000).csv().replaceAll("(?m)^(2026-\\d\\d)-\\d\\d", "$1");
        assertEquals(0.15, fit(byMonth).scenario().getCostSpread(), 0.01);
    }

    /** Sums scatter less than the loads in them, so they would give too small a spread. */
    @Test
    void monthlySumsAreNotTakenForLoads() throws Exception {
        StringBuilder csv = new StringBuilder(HEADER);
        for (int row = 0; row < 72; row++) {
            csv.append("2026-" + (1 + row % 12) + "-01,P,M,c" + row / 12 + ",100," + (1000 + 13 * (row % 7)) + "\n");
        }
        assertTells(fit(csv.toString()), "the rows seem to be sums", "so 0.1 was assumed");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Year,Month|2025,11|2025-11-01",
                "Month,Year|November,2025|2025-11-01",
                "Year,Month|2025,2025-11|2025-11-01",
                "Year,Quarter|2025,Q3|2025-07-01",
                "Year,Week|2025,2|2025-01-06",
                "Year,Month,Day|2025,3,4|2025-03-04"
            })
    void putsADateTogetherFromItsColumns(String headers, String cells, String day) throws Exception {
        assertTells(fit(headers + ",from,to,carrier,qty,cost\n" + cells + ",P,M,a,1,1\n"), "row, from " + day);
    }

    @Test
    void citiesOfOneNameStayApartAndASurchargeIsNotPassedOver() throws Exception {
        Imported fit =
                fit("Date,Origin City,Origin State,Dest City,Dest State,SCAC,Weight (lbs),Linehaul,Fuel Surcharge\n"
                        + "1/13/26,Gary,IN,Portland,OR,a,40,2000,90\n1/14/26,Gary,IN,Portland,ME,a,40,900,40\n");
        assertEquals(
                List.of("Gary", "Portland, ME", "Portland, OR"),
                fit.scenario().getNetwork().getNodes().stream().map(Node::getId).toList());
        assertTells(fit, "a volume of 80 lb", "if it does not hold 'Fuel Surcharge'");
    }

    @Test
    void readsDatesInSeveralSpellingsAtOnce() throws Exception {
        assertTells(
                fit(
                        HEADER
                                + "2026-01-05,P,M,a,1,1\n17/02/2026,P,M,a,1,1\n\"Mar 3, 2026\",P,M,a,1,1\n4.5.2026 08:30,P,M,a,1,1\n"),
                "Used all 4 rows, from 2026-01-05 to 2026-05-04",
                "5 months from 2026-01-01",
                "Nothing was shipped in 1 of them");
    }
}
