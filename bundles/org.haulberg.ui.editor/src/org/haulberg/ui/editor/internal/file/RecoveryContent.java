package org.haulberg.ui.editor.internal.file;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.BinaryResourceImpl;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.haulberg.model.InputException;
import org.haulberg.model.files.FreightFiles;
import org.haulberg.model.scenario.Scenario;

/**
 * A scenario as a recovery copy holds it: as its {@code .freight} file, or, while it is in a state that such a file cannot
 * hold (an arc without an end, two nodes of one name), in EMF's binary form.
 */
final class RecoveryContent {
    private static final String NAME = "recovery copy";

    private RecoveryContent() {}

    static byte[] write(Scenario scenario) throws IOException {
        try {
            return FreightFiles.toBytes(scenario);
        } catch (InputException unsavable) {
            var copier = new EcoreUtil.Copier(false, false);
            Resource resource = binary();
            resource.getContents().add(copier.copy(scenario));
            copier.copyReferences();
            var bytes = new ByteArrayOutputStream();
            resource.save(bytes, null);
            return bytes.toByteArray();
        }
    }

    static Scenario read(byte[] content) throws IOException {
        try {
            if (content.length > 0 && content[0] == '<') {
                return FreightFiles.read(new ByteArrayInputStream(content), NAME);
            }
            Resource resource = binary();
            resource.load(new ByteArrayInputStream(content), null);
            return (Scenario) resource.getContents().remove(0);
        } catch (InputException | RuntimeException e) {
            throw new IOException("The recovery copy cannot be read. " + e.getMessage(), e);
        }
    }

    private static Resource binary() {
        Resource resource = new BinaryResourceImpl(URI.createURI("recovery"));
        new ResourceSetImpl().getResources().add(resource);
        return resource;
    }
}
