package org.haulberg.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Lists what programs rely on: the API, the commands with their flags, and the keys of a result. Run against the jars of
 * a release, it writes that release's frozen lists: {@code ReleaseLists FOLDER SCENARIO JAR...}.
 */
public final class ReleaseLists {
    /** The keys whose own keys are the user's ids. */
    private static final Set<String> BY_ID = Set.of("carriers", "markets", "plants");

    private ReleaseLists() {}

    /** Writes the three lists. */
    public static void main(String[] args) throws IOException, ReflectiveOperationException {
        Path folder = Files.createDirectories(Path.of(args[0]));
        List<String> api = new ArrayList<>();
        for (String jar : List.of(args).subList(2, args.length)) {
            for (String name : apiClasses(jar)) {
                Class<?> type = load(name);
                if (isVisible(type)) {
                    api.add(name);
                    ApiSignatures.of(type).forEach(line -> api.add("\t" + line));
                }
            }
        }
        Files.write(folder.resolve("api.txt"), api);
        Files.write(folder.resolve("commands.txt"), commands());
        Files.write(folder.resolve("result-keys.txt"), resultKeys(Path.of(args[1])));
    }

    static Class<?> load(String name) throws ClassNotFoundException {
        return Class.forName(name, false, ReleaseLists.class.getClassLoader());
    }

    static boolean isVisible(Class<?> type) {
        return type == null || ApiSignatures.isVisible(type.getModifiers()) && isVisible(type.getEnclosingClass());
    }

    /** The packages of an Export-Package header that are not for friends only. */
    static Set<String> apiPackages(String exports) {
        Set<String> packages = new TreeSet<>();
        for (String export : exports == null
                ? new String[0]
                : exports.replaceAll("\"[^\"]*\"", "").split(",")) {
            if (!export.contains("x-friends") && !export.contains("x-internal")) {
                packages.add(export.split(";")[0].strip());
            }
        }
        return packages;
    }

    /** Each command, and each spelling of each of its flags. */
    static Set<String> commands() {
        Set<String> lines = new TreeSet<>();
        addCommand(Commands.forArguments().getCommandSpec(), lines);
        return lines;
    }

    /** The path of each key in the JSON of a solved scenario, with * for an id. */
    static Set<String> resultKeys(Path scenario) throws IOException {
        Set<String> paths = new TreeSet<>();
        try (JsonParser json = new JsonFactory()
                .createParser(Run.of("solve", scenario, "--json", "-").out())) {
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                if (token == JsonToken.FIELD_NAME) {
                    paths.add(path(json.getParsingContext()));
                }
            }
        }
        return paths;
    }

    private static String path(JsonStreamContext context) {
        if (context.inRoot()) {
            return "";
        }
        String parent = path(context.getParent());
        if (context.inArray()) {
            return parent + "[]";
        }
        return parent.isEmpty()
                ? context.getCurrentName()
                : parent + "." + (BY_ID.contains(parent) ? "*" : context.getCurrentName());
    }

    private static void addCommand(CommandSpec command, Set<String> lines) {
        lines.add(command.qualifiedName());
        for (OptionSpec option : command.options()) {
            String value = option.arity().max() > 0 ? " VALUE" : "";
            Stream.of(option.names()).forEach(name -> lines.add(command.qualifiedName() + " " + name + value));
        }
        command.subcommands().values().forEach(sub -> addCommand(sub.getCommandSpec(), lines));
    }

    private static List<String> apiClasses(String path) throws IOException {
        try (JarFile jar = new JarFile(path)) {
            Set<String> packages =
                    apiPackages(jar.getManifest().getMainAttributes().getValue("Export-Package"));
            return jar.stream()
                    .map(JarEntry::getName)
                    .filter(name -> name.endsWith(".class"))
                    .map(name -> name.substring(0, name.lastIndexOf('.')).replace('/', '.'))
                    .filter(name -> packages.contains(name.substring(0, Math.max(0, name.lastIndexOf('.')))))
                    .sorted()
                    .toList();
        }
    }
}
