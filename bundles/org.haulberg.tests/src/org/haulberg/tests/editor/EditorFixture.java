package org.haulberg.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.haulberg.model.InputException;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.files.FreightFiles;
import org.haulberg.model.network.Node;
import org.haulberg.model.scenario.Scenario;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a file outside the workspace, closes its editor, and fails it if anything reached the error log. */
abstract class EditorFixture {
    @TempDir
    Path folder;

    EditorDriver driver;
    private final List<IStatus> logged = new CopyOnWriteArrayList<>();
    private final ILogListener log = (status, plugin) -> logged.add(status);

    @BeforeEach
    void listen() {
        Platform.addLogListener(log);
    }

    @AfterEach
    void closeAndCheckLog() {
        if (driver != null) {
            driver.close();
        }
        Platform.removeLogListener(log);
        assertEquals(
                List.of(),
                logged.stream()
                        .filter(status -> status.matches(IStatus.ERROR | IStatus.WARNING))
                        .toList());
    }

    Path file() {
        return folder.resolve("test.freight");
    }

    void open(Scenario scenario) throws InputException {
        FreightFiles.write(scenario, file());
        driver = new EditorDriver(file());
        driver.picture();
    }

    /** A plant at n1, a junction at n2 and a market at n3, joined in a row, in degrees of longitude and latitude. */
    static Scenario chain() {
        Scenario scenario = ScenarioEdits.newScenario("Chain");
        Node plant = ScenarioEdits.addNode(scenario, -87.654321, 41.8);
        Node junction = ScenarioEdits.addNode(scenario, -87.6, 41.83);
        Node market = ScenarioEdits.addNode(scenario, -87.55, 41.8);
        ScenarioEdits.connect(scenario, plant, junction);
        ScenarioEdits.connect(scenario, junction, market);
        ScenarioEdits.addPlant(scenario, plant);
        ScenarioEdits.addMarket(scenario, market);
        ScenarioEdits.addCarrier(scenario);
        ScenarioEdits.addCarrier(scenario);
        return scenario;
    }
}
