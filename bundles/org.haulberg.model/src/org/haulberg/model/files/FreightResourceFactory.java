package org.haulberg.model.files;

import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.haulberg.model.internal.files.FreightResource;

/**
 * Lets EMF tools such as Sirius load and save {@code .freight} files in their one form. Eclipse finds it by the file's
 * ending; elsewhere, put it in a resource set's factory registry under {@link FreightFiles#EXTENSION}.
 */
public final class FreightResourceFactory implements Resource.Factory {
    @Override
    public Resource createResource(URI uri) {
        return new FreightResource(uri);
    }
}
