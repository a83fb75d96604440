import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.generator.GeneratorAdapterFactory;
import org.eclipse.emf.codegen.ecore.genmodel.GenClass;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.GenPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/** Generates the item providers into src-gen, from the model bundle's genmodel. Argument: this bundle's folder. */
public final class GenerateProviders {
    private static final String BUNDLE = "org.haulberg.model.edit";

    private GenerateProviders() {}

    /** Generates in a scratch folder and keeps only the providers, since EMF also writes manifests and icons. */
    public static void main(String[] args) throws IOException {
        Path bundle = Path.of(args[0]).toAbsolutePath();
        Path scratch = Files.createTempDirectory(Files.createDirectories(bundle.resolve("target")), "providers");
        EcorePlugin.getPlatformResourceMap().put(BUNDLE, URI.createFileURI(scratch + "/"));
        GeneratorAdapterFactory.Descriptor.Registry.INSTANCE.addDescriptor(
                GenModelPackage.eINSTANCE.getNsURI(), GenModelGeneratorAdapterFactory.DESCRIPTOR);

        GenModel model = load(bundle.resolveSibling("org.haulberg.model").resolve("model/haulberg.genmodel"));
        var generator = new Generator();
        generator.setInput(model);
        for (GenPackage part : model.getGenPackages()) {
            Diagnostic result = generator.generate(part, GenBaseGeneratorAdapter.EDIT_PROJECT_TYPE, new BasicMonitor());
            if (result.getSeverity() >= Diagnostic.ERROR) {
                throw new IllegalStateException(result.toString());
            }
        }
        try (var files = Files.walk(scratch)) {
            for (Path file :
                    files.filter(path -> path.getParent().endsWith("provider")).toList()) {
                Path kept = bundle.resolve(scratch.relativize(file));
                Files.createDirectories(kept.getParent());
                Files.move(file, kept);
            }
        }
    }

    private static GenModel load(Path file) {
        var resources = new ResourceSetImpl();
        resources.getResourceFactoryRegistry().getExtensionToFactoryMap().put("*", new EcoreResourceFactoryImpl());
        var model = (GenModel) resources
                .getResource(URI.createFileURI(file.toString()), true)
                .getContents()
                .get(0);
        model.reconcile();
        model.setCanGenerate(true);
        // Without a plug-in id EMF generates no providers, and says nothing.
        model.setModelPluginID("org.haulberg.model");
        model.setEditDirectory("/" + BUNDLE + "/src-gen");
        model.setEditPluginClass(BUNDLE + ".ProviderResources");
        model.setProviderRootExtendsClass(BUNDLE + ".ElementProvider");
        // EMF's own "new child" would make elements without ids or ends, which cannot be saved.
        model.setCreationCommands(false);
        for (GenPackage part : model.getGenPackages()) {
            for (GenClass type : part.getGenClasses()) {
                // A changed reference must reach the label too: a plant goes by its node.
                type.getGenFeatures().forEach(feature -> feature.setNotify(true));
            }
        }
        return model;
    }
}
