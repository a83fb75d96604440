package org.haulberg.sirius.internal.services;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.haulberg.model.carriers.Carrier;
import org.haulberg.model.carriers.Rivalry;
import org.haulberg.model.text.Labels;
import org.haulberg.sirius.internal.SmallScenario;
import org.junit.jupiter.api.Test;

/** The competition diagram's labels and tools. */
class CompetitionServicesTest {
    private final SmallScenario small = SmallScenario.create();
    private final CompetitionServices competition = new CompetitionServices();
    private final Rivalry rivalry = small.c1().getRivalries().get(0);

    @Test
    void labelsGiveTheSensitivities() {
        assertEquals("c1\nγ = 15", competition.carrierLabel(small.c1()));
        assertEquals("β = 2.5", competition.rivalryLabel(rivalry));
    }

    @Test
    void twoCarriersHaveOneEdgeEachWay() {
        assertFalse(competition.canAddRivalry(small.c1(), small.c1()));
        assertFalse(competition.canAddRivalry(small.c2(), small.c1()));
        assertTrue(competition.canAddRivalry(small.c1(), small.c2()));
        Rivalry back = competition.addRivalry(small.c1(), small.c2());
        assertEquals(List.of(rivalry, back), competition.rivalries(small.scenario()));
        assertEquals(1, back.getCrossPriceSensitivity());
    }

    @Test
    void aNewEdgeStaysWithinWhatTheRivalAllows() {
        small.c2().setOwnPriceSensitivity(3);
        Rivalry added = competition.addRivalry(small.c2(), competition.addCarrier(small.scenario()));
        assertEquals(0.25, added.getCrossPriceSensitivity());
        assertEquals(List.of(), small.errors());
    }

    @Test
    void eitherEndMovesAndTheValueStays() {
        Carrier third = competition.addCarrier(small.scenario());
        assertFalse(competition.canMoveRival(rivalry, small.c1()));
        assertFalse(competition.canMoveCarrier(rivalry, small.c2()));
        assertTrue(competition.canMoveCarrier(rivalry, third));
        competition.moveCarrier(rivalry, third);
        assertTrue(competition.canMoveRival(rivalry, small.c1()));
        competition.moveRival(rivalry, small.c1());
        assertEquals("rivalry of c3 with c1", Labels.of(rivalry));
        assertEquals(2.5, rivalry.getCrossPriceSensitivity());
        assertEquals(List.of(), small.c1().getRivalries());
    }
}
