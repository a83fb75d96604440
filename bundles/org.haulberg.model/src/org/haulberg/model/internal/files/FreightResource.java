package org.haulberg.model.internal.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.URIConverter;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.haulberg.model.InputException;
import org.haulberg.model.files.AtomicFiles;
import org.haulberg.model.files.FreightFiles;
import org.haulberg.model.network.Network;
import org.haulberg.model.scenario.Scenario;

/** A {@code .freight} file as an EMF resource. One that failed to load is empty, and an empty one is never saved. */
public final class FreightResource extends ResourceImpl {
    private final Map<String, EObject> byFragment = new HashMap<>();

    /** A problem in the form that EMF tools show. */
    private record Fault(String getMessage, String getLocation) implements Resource.Diagnostic {
        @Override
        public int getLine() {
            return 0;
        }

        @Override
        public int getColumn() {
            return 0;
        }
    }

    /** An empty resource for the given file. */
    public FreightResource(URI uri) {
        super(uri);
    }

    @Override
    protected void doLoad(InputStream in, Map<?, ?> options) throws IOException {
        try {
            getContents().add(FreightFiles.read(in, name()));
        } catch (InputException refusal) {
            refusal.problems().forEach(problem -> getErrors().add(new Fault(problem.toString(), String.valueOf(uri))));
            throw new IOException(refusal.getMessage(), refusal);
        }
    }

    /** The inherited method would empty the file before it knew whether the scenario can be written. */
    @Override
    public void save(Map<?, ?> options) throws IOException {
        byte[] bytes = bytes();
        if (options == null || options.get(OPTION_SAVE_ONLY_IF_CHANGED) == null || !isStored(bytes)) {
            URI target = getURIConverter().normalize(uri);
            if (target.isFile()) {
                Path file = Path.of(target.toFileString()).toAbsolutePath();
                Files.createDirectories(file.getParent());
                AtomicFiles.write(file, bytes);
            } else {
                try (OutputStream out = getURIConverter().createOutputStream(uri, options)) {
                    out.write(bytes);
                }
            }
            if (getURIConverter().getAttributes(uri, null).get(URIConverter.ATTRIBUTE_TIME_STAMP)
                    instanceof Long stamp) {
                setTimeStamp(stamp);
            }
        }
        setModified(false);
    }

    @Override
    protected void doSave(OutputStream out, Map<?, ?> options) throws IOException {
        out.write(bytes());
    }

    @Override
    public String getURIFragment(EObject element) {
        return element.eIsProxy() ? super.getURIFragment(element) : Fragments.of(element);
    }

    /** Looks in an index that is checked on every hit and rebuilt on a miss, so that edits need not keep it up. */
    @Override
    public EObject getEObject(String fragment) {
        if (fragment.startsWith("/")) {
            return super.getEObject(fragment);
        }
        EObject known = byFragment.get(fragment);
        if (known == null || known.eResource() != this || !Fragments.of(known).equals(fragment)) {
            byFragment.clear();
            getAllContents().forEachRemaining(element -> {
                if (fragment.startsWith(element.eClass().getName())
                        || element.eContainer() instanceof Network
                        || element.eContainer() instanceof Scenario) {
                    byFragment.putIfAbsent(Fragments.of(element), element);
                }
            });
        }
        return byFragment.get(fragment);
    }

    @Override
    protected void doUnload() {
        super.doUnload();
        byFragment.clear();
    }

    private byte[] bytes() throws IOException {
        if (getContents().size() != 1 || !(getContents().get(0) instanceof Scenario scenario)) {
            throw new IOException(name() + " was not saved: a .freight file holds exactly one scenario.");
        }
        try {
            return FreightWriter.write(scenario, name());
        } catch (InputException refusal) {
            throw new IOException(refusal.getMessage(), refusal);
        }
    }

    private boolean isStored(byte[] bytes) {
        try (InputStream in = getURIConverter().createInputStream(uri)) {
            return Arrays.equals(bytes, in.readNBytes(bytes.length + 1));
        } catch (IOException notYetWritten) {
            return false;
        }
    }

    private String name() {
        return uri == null ? "" : Objects.requireNonNullElse(URI.decode(uri.lastSegment()), "");
    }
}
