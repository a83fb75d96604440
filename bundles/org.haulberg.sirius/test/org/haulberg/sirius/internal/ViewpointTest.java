package org.haulberg.sirius.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.haulberg.model.files.FreightResourceFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A rename in the metamodels, the services or the icons must break the build, though the build has no Sirius. */
class ViewpointTest {
    @Test
    void everyNameExists() throws Exception {
        assertEquals(List.of(), NameCheck.faults(Odesign.parse(Odesign.text())));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            network::Arc                | network::Link             | no class network::Link
            feature:twoWay              | feature:bothWays          | Arc has no feature bothWays
            feature:through             | feature:twoWay            | Node has no feature twoWay
            name="holdingCost"          | name="storage"            | no line has the feature storage
            featureName="stops"         | featureName="path"        | Route has no feature path
            service:hasMarket           | service:hasShop           | no service for service:hasShop
            service:hasMarket           | service:hasTariffs        | service:hasTariffs does not take a Node
            service:hasMarket           | service:nodeLabel         | service:nodeLabel gives the wrong type
            service:arcs                | service:nodes             | service:nodes gives the wrong type
            service:hasPlantAndMarket   | service:hasPlant          | unused service hasPlantAndMarket
            source.connect(target)      | source.connect            | wrong number of arguments
            source.connect(target)      | source.connect(goal)      | no variable goal
            services.TableServices      | services.Tables           | no class with a public constructor
            <nodeMappings name="Node"   | <nodeMappings name="Spot" | nothing at
            urn:haulberg:horizon:1      | urn:haulberg:time:1       | no metamodel
            icons/plant.png             | icons/factory.png         | no icon
            feature:from                | aql:self.from             | cannot check aql:self.from
            """)
    void aWrongNameIsFound(String right, String wrong, String fault) throws Exception {
        List<String> faults = NameCheck.faults(Odesign.parse(Odesign.text().replace(right, wrong)));
        assertTrue(faults.stream().anyMatch(found -> found.startsWith(fault)), faults.toString());
    }

    @Test
    void everyColumnOfTheMetamodelsCanBeEdited() throws Exception {
        assertEquals(List.of(), new ColumnCheck(Odesign.parse(Odesign.text())).lacking(), "Add these to the .odesign");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            name="owner"            | carriers.owner
            name="fleet"            | carriers.fleet carrier_periods.fleet
            scenario::SourcingShare | sourcing.plant sourcing.market sourcing.period sourcing.share
            """)
    void aLackingColumnIsNamed(String misspelt, String columns) throws Exception {
        String text = Odesign.text().replace(misspelt, misspelt.replaceFirst("[a-z](\"?)$", "_$1"));
        assertEquals(List.of(columns.split(" ")), new ColumnCheck(Odesign.parse(text)).lacking());
    }

    /** Users' .aird files hold these paths. One that no longer resolves loses its diagram or its layout. */
    @Test
    void savedDiagramsStillFindTheirDescriptions() throws Exception {
        Odesign design = Odesign.parse(Odesign.text());
        for (String path : savedReferencesTo(Activator.DESCRIPTION)) {
            assertTrue(design.resolve(path).isPresent(), path);
        }
    }

    @Test
    void savedDiagramsStillFindTheirElements() throws IOException {
        Resource scenario =
                new FreightResourceFactory().createResource(URI.createFileURI("test/samples/small.freight"));
        scenario.load(null);
        for (String fragment : savedReferencesTo("small.freight")) {
            assertNotNull(scenario.getEObject(fragment), fragment);
        }
    }

    /** The sample was saved by Sirius 7.5, with one of each diagram and table. */
    private static List<String> savedReferencesTo(String file) throws IOException {
        List<String> references = Pattern.compile(Pattern.quote(file) + "#([^\"]+)")
                .matcher(Files.readString(Path.of("test/samples/version-1.aird")))
                .results()
                .map(match -> match.group(1))
                .distinct()
                .toList();
        assertFalse(references.isEmpty(), file);
        return references;
    }
}
