package org.haulberg.model.files;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.haulberg.model.TestScenarios;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.network.Node;
import org.haulberg.model.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** EMF tools load and save the same form, and their pointers to elements last. */
class FreightResourceTest {
    @TempDir
    Path folder;

    @Test
    void aResourceSavesTheSameBytes() throws Exception {
        Resource resource = resource(TestScenarios.sample());
        resource.load(null);
        Files.delete(folder.resolve("a.freight"));
        resource.save(null);
        assertArrayEquals(TestScenarios.sample(), Files.readAllBytes(folder.resolve("a.freight")));
        var out = new ByteArrayOutputStream();
        resource.save(out, Map.of());
        assertArrayEquals(TestScenarios.sample(), out.toByteArray());
    }

    @Test
    void everyElementIsFoundAgainByItsUri() throws Exception {
        Resource resource = resource(FreightFiles.toBytes(TestScenarios.random(2)));
        resource.load(null);
        resource.getAllContents()
                .forEachRemaining(element -> assertSame(
                        element,
                        resource.getResourceSet()
                                .getEObject(
                                        URI.createURI(EcoreUtil.getURI(element).toString()), false)));
    }

    @Test
    void fragmentsGoByIdAndNotByPosition() throws Exception {
        Resource resource = resource(TestScenarios.sample());
        resource.load(null);
        Scenario scenario = (Scenario) resource.getEObject("Scenario");
        Node node = TestScenarios.node(scenario, "a>b");
        assertSame(node, resource.getEObject("Node:a%3Eb"));
        assertEquals(
                "Tariff:road:a2:1",
                resource.getURIFragment(
                        scenario.getCarriers().get(1).getTariffs().get(1)));
        ScenarioEdits.delete(List.of(TestScenarios.node(scenario, "007")));
        assertSame(node, resource.getEObject("Node:a%3Eb"));
        assertNull(resource.getEObject("Node:007"));
        node.setId("c");
        assertNull(resource.getEObject("Node:a%3Eb"));
        assertSame(node, resource.getEObject("Node:c"));
    }

    @Test
    void aFileThatFailedToLoadIsNeverOverwritten() throws IOException {
        Resource resource = resource("<<<<<<< HEAD".getBytes(StandardCharsets.UTF_8));
        assertThrows(IOException.class, () -> resource.load(null));
        assertTrue(resource.getErrors().get(0).getMessage().contains("conflict markers"));
        assertThrows(IOException.class, () -> resource.save(null));
        assertEquals("<<<<<<< HEAD", Files.readString(folder.resolve("a.freight")));
    }

    private Resource resource(byte[] bytes) throws IOException {
        var resources = new ResourceSetImpl();
        resources
                .getResourceFactoryRegistry()
                .getExtensionToFactoryMap()
                .put(FreightFiles.EXTENSION, new FreightResourceFactory());
        return resources.createResource(URI.createFileURI(
                Files.write(folder.resolve("a.freight"), bytes).toString()));
    }
}
