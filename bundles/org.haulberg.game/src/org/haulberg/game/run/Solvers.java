package org.haulberg.game.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;

/**
 * The solvers at the extension point {@code org.haulberg.game.solvers}, with or without OSGi. A solver's code is loaded
 * when it is first asked for. One that cannot be loaded is left out and listed under {@link #problems}.
 */
public final class Solvers {
    /** The id of the solver that is used unless another is asked for. */
    public static final String DEFAULT_ID = "certified";

    private static final int LOADING_SECONDS = 20;
    private static final String OWN_BUNDLES = "org.haulberg.solver.";
    private static Solvers installed;

    private final Map<String, Declaration> declared = new TreeMap<>();
    private final Map<String, SolverInfo> loaded = new HashMap<>();
    private final Map<String, String> broken = new TreeMap<>();
    private final List<String> problems = new ArrayList<>();

    /** The solvers that a class loader sees. */
    Solvers(ClassLoader loader) {
        boolean osgi = loader.getClass().getName().startsWith("org.eclipse.osgi.");
        for (Declaration next :
                osgi ? RegistryDeclarations.read(problems) : ClassPathDeclarations.read(loader, problems)) {
            add(next);
        }
    }

    /** The solvers of this installation. */
    public static synchronized Solvers installed() {
        if (installed == null) {
            installed = new Solvers(Solvers.class.getClassLoader());
        }
        return installed;
    }

    /** All solvers that work: the default one first, then by id. */
    public synchronized List<SolverInfo> all() {
        List<SolverInfo> all = new ArrayList<>();
        for (String id : declared.keySet()) {
            find(id).ifPresent(solver -> all.add(id.equals(DEFAULT_ID) ? 0 : all.size(), solver));
        }
        return List.copyOf(all);
    }

    /** The solver with an id, if it is installed and works. */
    public synchronized Optional<SolverInfo> find(String id) {
        if (declared.containsKey(id) && !loaded.containsKey(id) && !broken.containsKey(id)) {
            load(declared.get(id));
        }
        return Optional.ofNullable(loaded.get(id));
    }

    /**
     * The solver with an id.
     *
     * @throws IllegalArgumentException with a sentence for the user, if it is not installed or is broken
     */
    public synchronized SolverInfo get(String id) {
        Optional<SolverInfo> found = find(id);
        if (found.isPresent()) {
            return found.get();
        }
        if (broken.containsKey(id)) {
            throw new IllegalArgumentException(broken.get(id));
        }
        List<String> ids = all().stream().map(SolverInfo::id).toList();
        throw new IllegalArgumentException("There is no solver \"" + id + "\". "
                + (ids.isEmpty() ? "None is installed." : "Installed: " + String.join(", ", ids) + "."));
    }

    /** A sentence on each plug-in or solver that was left out. */
    public synchronized List<String> problems() {
        all();
        List<String> all = new ArrayList<>(problems);
        all.addAll(broken.values());
        return List.copyOf(all);
    }

    /** Of two solvers with one id, Haulberg's own wins, and else the first by bundle name. */
    private void add(Declaration next) {
        if (!SolverInfo.isWord(next.id())) {
            problems.add("A solver in " + next.origin() + " is left out: its id must be made of letters, digits, dots,"
                    + " dashes and underscores, but is \"" + next.id() + "\".");
            return;
        }
        Declaration earlier = declared.putIfAbsent(next.id(), next);
        if (earlier != null) {
            boolean wins = rank(next).compareTo(rank(earlier)) < 0;
            Declaration kept = wins ? next : earlier;
            declared.put(next.id(), kept);
            problems.add("Solver " + next.id() + " in " + (wins ? earlier : next).origin() + " is left out: "
                    + kept.origin() + " has a solver with the same id.");
        }
    }

    private static String rank(Declaration declaration) {
        return (declaration.origin().startsWith(OWN_BUNDLES) ? "0" : "1") + declaration.origin();
    }

    private void load(Declaration declaration) {
        String reason;
        BackgroundCall<SolverInfo> pending = BackgroundCall.start(declaration::load);
        try {
            if (pending.awaitUninterruptibly(LOADING_SECONDS)) {
                loaded.put(declaration.id(), pending.result());
                return;
            }
            pending.abandon();
            reason = "It did not start within " + LOADING_SECONDS + " seconds.";
        } catch (ExecutionException e) {
            reason = FailureMessages.ofLoading(e.getCause());
        }
        broken.put(
                declaration.id(),
                "Solver " + declaration.id() + " in " + declaration.origin() + " cannot be loaded. " + reason);
    }
}
