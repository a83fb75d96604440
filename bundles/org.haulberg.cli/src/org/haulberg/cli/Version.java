package org.haulberg.cli;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Collections;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import picocli.CommandLine.IVersionProvider;

/** The text of {@code --version}, from this bundle's manifest. */
final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() throws IOException {
        return new String[] {"Haulberg " + bundleVersion(), "Java " + Runtime.version()};
    }

    private static String bundleVersion() throws IOException {
        for (URL url : Collections.list(Version.class.getClassLoader().getResources(JarFile.MANIFEST_NAME))) {
            try (InputStream in = url.openStream()) {
                Attributes headers = new Manifest(in).getMainAttributes();
                if (Version.class.getPackageName().equals(headers.getValue("Bundle-SymbolicName"))) {
                    return headers.getValue("Bundle-Version");
                }
            }
        }
        return "(unknown version)";
    }
}
