package org.haulberg.ui.editor.internal.file;

import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.haulberg.model.InputException;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.files.FreightFiles;
import org.haulberg.model.network.Node;
import org.haulberg.model.scenario.Scenario;
import org.junit.jupiter.api.Test;

class RecoveryContentTest {
    @Test
    void keepsAScenarioThatCannotBeSavedYet() throws IOException {
        Scenario scenario = ScenarioEdits.newScenario("Half done");
        Node first = ScenarioEdits.addNode(scenario, 1, 2);
        Node second = ScenarioEdits.addNode(scenario);
        ScenarioEdits.addPlant(scenario, second).setCapacity(123);
        ScenarioEdits.connect(scenario, first, second).setTo(null);
        second.setId(first.getId());
        assertThrows(InputException.class, () -> FreightFiles.toBytes(scenario));

        Scenario recovered = RecoveryContent.read(RecoveryContent.write(scenario));
        assertTrue(EcoreUtil.equals(scenario, recovered));
        assertNull(recovered.eResource());
    }

    @Test
    void refusesADamagedCopy() {
        assertThrows(IOException.class, () -> RecoveryContent.read(new byte[] {1, 2, 3}));
    }
}
