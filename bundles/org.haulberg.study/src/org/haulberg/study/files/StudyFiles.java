package org.haulberg.study.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.haulberg.model.InputException;
import org.haulberg.study.SolverChoice;
import org.haulberg.study.Study;
import org.haulberg.study.design.Variant;
import org.haulberg.study.design.Variants;
import org.snakeyaml.engine.v2.api.YamlUnicodeReader;

/** Reads and writes {@code .study} files: small, versioned YAML documents that name their scenario by its path. */
public final class StudyFiles {
    /** How a study file's name ends. */
    public static final String ENDING = ".study";

    private static final long MOST_BYTES = 2 << 20;

    private StudyFiles() {}

    /** Reads a study. Whether it fits its scenario is not checked. */
    public static Study read(Path file) throws InputException {
        return study(parse(text(file), file.toString()), file.toString());
    }

    /** Reads text of a format version that is known, without checking the study in it. */
    public static Section parse(String text, String file) throws InputException {
        Section root = SectionParser.parse(text, file);
        StudyReader.checkVersion(new SectionValues(root, file));
        return root;
    }

    /** The sections of a new study, which has only its format's version. */
    public static Section start() {
        return new Section().put(Keys.VERSION, "1");
    }

    /** The study that the sections describe. */
    public static Study study(Section root, String file) throws InputException {
        return StudyReader.read(new SectionValues(root, file));
    }

    /** The text of a study's file. */
    public static String format(Study study) {
        return SectionPrinter.print(StudyWriter.write(study));
    }

    /**
     * The text of a file with one more variant: of the file as it is, comments and all, or of a new one.
     *
     * @throws InputException if the file holds another kind of study, one of another scenario, or other changes by this name
     */
    public static String withVariant(Path file, Path scenario, Variant variant) throws InputException {
        if (!Files.exists(file)) {
            return format(
                    new Study("", "", reference(file, scenario), SolverChoice.DEFAULT, new Variants(List.of(variant))));
        }
        Section root = parse(text(file), file.toString());
        Study study = study(root, file.toString());
        if (!(study.design() instanceof Variants variants)
                || !real(scenarioOf(file, study.scenario()).toAbsolutePath()).equals(real(scenario.toAbsolutePath()))) {
            throw new InputException(
                    file.toString(), "", "this is not a study of variants of " + scenario + "; choose another file");
        }
        if (!variants.variants().contains(variant)) {
            root.list(Keys.VARIANTS).add(StudyWriter.variant(variant));
            study(root, file.toString());
        }
        return format(root);
    }

    /** The text of these sections, with their comments, and in the lowest version that holds them if they are a study. */
    public static String format(Section root) {
        try {
            root.put(Keys.VERSION, Integer.toString(study(root, "").design().since()));
        } catch (InputException unfinished) {
            // A form writes its text after each keystroke; the version follows once that is a study again.
        }
        return SectionPrinter.print(root);
    }

    /** Where the scenario is that a study in this file names. */
    public static Path scenarioOf(Path file, String reference) throws InputException {
        try {
            Path scenario = file.resolveSibling(reference.replace('\\', '/'));
            Path tidy = scenario.normalize();
            return Files.exists(scenario) && !(Files.exists(tidy) && Files.isSameFile(tidy, scenario))
                    ? scenario
                    : tidy;
        } catch (InvalidPathException | IOException unusable) {
            throw new InputException(file.toString(), "", "the scenario '" + reference + "' is not a usable path");
        }
    }

    /** How a study in this file names the scenario. */
    public static String reference(Path file, Path scenario) {
        Path folder = real(file.toAbsolutePath().getParent());
        Path target = real(scenario.toAbsolutePath());
        String path = (folder.getRoot().equals(target.getRoot()) ? folder.relativize(target) : target).toString();
        return path.isEmpty() ? "." : path.replace('\\', '/');
    }

    /** The file's name without its ending. */
    public static String stem(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.endsWith(ENDING) ? name.substring(0, name.length() - ENDING.length()) : name;
    }

    /** Follows links as far as the path exists, since {@code ..} will. */
    private static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException notYet) {
            return path.getParent() == null
                    ? path
                    : real(path.getParent()).resolve(path.getFileName()).normalize();
        }
    }

    private static String text(Path file) throws InputException {
        if (!Files.isRegularFile(file)) {
            throw new InputException(file.toString(), "", Files.exists(file) ? "this is not a file" : "no such file");
        }
        try (InputStream bytes = Files.newInputStream(file);
                var reader = new YamlUnicodeReader(bytes)) {
            if (Files.size(file) > MOST_BYTES) {
                throw new InputException(file.toString(), "", "this is too large for a study file: the most is 2 MB");
            }
            var text = new StringWriter();
            reader.transferTo(text);
            return text.toString();
        } catch (CharacterCodingException notUnicode) {
            throw new InputException(file.toString(), "", "this is not UTF-8 text; save the study as UTF-8");
        } catch (IOException unreadable) {
            throw new InputException(file.toString(), "", "the file cannot be read: " + unreadable.getMessage());
        }
    }
}
