package org.haulberg.game.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.haulberg.game.Game;
import org.haulberg.game.solver.Option;
import org.haulberg.game.solver.Progress;
import org.haulberg.game.solver.Solution;
import org.haulberg.game.solver.Solver;
import org.haulberg.game.solver.SolverOptions;
import org.haulberg.game.verify.Plans;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Finding solvers on a flat class path. */
public class SolversTest {
    private final List<URL> classPath = new ArrayList<>();

    @TempDir
    Path folder;

    /** A solver that works. */
    public static class Fixed implements Solver {
        private static final Option.Real SHARE = new Option.Real("share", "What each market buys.", 0.4, 0, 1);

        @Override
        public Solution solve(Game game, SolverOptions options, Progress progress) {
            return Solution.of(Plans.selling(game, options.get(SHARE)).build());
        }

        @Override
        public List<Option<?>> options() {
            return List.of(SHARE);
        }
    }

    /** A solver whose default is out of its own bounds. */
    public static class Careless extends Fixed {
        @Override
        public List<Option<?>> options() {
            return List.of(new Option.Whole("tries", "How often.", 0, 1, 9));
        }
    }

    @Test
    void readsTheDeclarationAndTheBundlesVersion() throws IOException {
        plugin("org.example.a", """
                <solver id="fixed" name="%%name" class="%s">
                  <description>Sells a
                     fixed share.</description>
                </solver>""".formatted(Fixed.class.getName()));
        plugin("org.example.b", solver("certified", Fixed.class) + solver("another", Fixed.class));
        try (URLClassLoader loader = loader()) {
            Solvers solvers = new Solvers(loader);
            SolverInfo fixed = solvers.get("fixed");
            assertEquals(
                    List.of("Fixed share", "Sells a fixed share.", "1.2.3"),
                    List.of(fixed.name(), fixed.description(), fixed.version()));
            assertEquals(
                    List.of("certified", "another", "fixed"),
                    solvers.all().stream().map(SolverInfo::id).toList());
            assertEquals(List.of(), solvers.problems());
            assertEquals(
                    "There is no solver \"x\". Installed: certified, another, fixed.",
                    assertThrows(IllegalArgumentException.class, () -> solvers.get("x"))
                            .getMessage());
        }
    }

    @Test
    void brokenPluginsAreReportedAndStopNoOther() throws IOException {
        plugin("org.example.malformed", "<solver id=");
        plugin("org.example.missing", "<solver id='gone' name='Gone' class='org.example.Gone'/><solver/>");
        plugin("org.example.wrong", solver("text", String.class) + solver("careless", Careless.class));
        plugin("org.example.usurper", solver("fixed", Careless.class));
        plugin("org.haulberg.solver.fixed", solver("fixed", Fixed.class));
        try (URLClassLoader loader = loader()) {
            Solvers solvers = new Solvers(loader);
            assertEquals(
                    List.of("fixed"), solvers.all().stream().map(SolverInfo::id).toList());
            String problems = String.join("\n", solvers.problems());
            for (String expected : List.of(
                    "org.example.malformed/plugin.xml cannot be read",
                    "A class is missing: org.example.Gone",
                    "A solver in org.example.missing is left out",
                    "java.lang.String does not implement",
                    "Option tries must be a whole number from 1 to 9",
                    "Solver fixed in org.example.usurper is left out")) {
                assertTrue(problems.contains(expected), problems);
            }
        }
    }

    @Test
    void checksOptionsByNameAndBounds() {
        SolverInfo fixed = SolverInfo.of("fixed", new Fixed());
        SolverOptions none = SolverOptions.defaults();
        fixed.check(none.with("share", "0.2"));
        assertThrows(IllegalArgumentException.class, () -> fixed.check(none.with("share", "2")));
        assertEquals(
                "Solver fixed has no option \"shares\". It has share.",
                assertThrows(IllegalArgumentException.class, () -> fixed.check(none.with("shares", "0.2")))
                        .getMessage());
    }

    private static String solver(String id, Class<?> type) {
        return "<solver id='" + id + "' name='" + id + "' class='" + type.getName() + "'/>";
    }

    private void plugin(String name, String solvers) throws IOException {
        Path root = folder.resolve(name);
        Files.createDirectories(root.resolve("META-INF"));
        Files.writeString(
                root.resolve("META-INF/MANIFEST.MF"),
                "Bundle-SymbolicName: " + name
                        + ";singleton:=true\nBundle-Version: 1.2.3\nBundle-Localization: plugin\n");
        Files.writeString(root.resolve("plugin.properties"), "name = Fixed share\n");
        Files.writeString(
                root.resolve("plugin.xml"),
                "<plugin><extension point='" + Declaration.POINT + "'>" + solvers + "</extension></plugin>");
        classPath.add(root.toUri().toURL());
    }

    private URLClassLoader loader() {
        return new URLClassLoader(classPath.toArray(URL[]::new), getClass().getClassLoader());
    }
}
