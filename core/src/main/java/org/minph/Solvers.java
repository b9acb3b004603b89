package org.minph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.stream.Collectors;
import org.minph.spi.SubproblemSolver;

/** The backends on the module path or the class path. Immutable; discovery reads the jars, so keep the result. */
public final class Solvers {
    private static final String ADVICE = "Add org.minph:minph-solver-admm, org.minph:minph-solver-ojalgo or "
            + "org.minph:minph-solver-ortools to the module path or the class path.";
    /** ServiceLoader does not promise to get past an error, so discovery gives up after this many. */
    private static final int MOST_FAILURES = 100;

    private final List<SubproblemSolver> all;
    private final List<String> failures;

    private Solvers(List<? extends SubproblemSolver> all, List<String> failures) {
        this.all = List.copyOf(all);
        this.failures = failures.stream().distinct().toList();
    }

    /**
     * Finds the backends that the thread's context class loader sees.
     *
     * @throws BackendException if two have the same id
     */
    public static Solvers discover() {
        return collect(ServiceLoader.load(SubproblemSolver.class).iterator());
    }

    /**
     * Finds the backends that a class loader and its parents see.
     *
     * @throws BackendException if two have the same id
     */
    public static Solvers discover(ClassLoader loader) {
        return collect(ServiceLoader.load(SubproblemSolver.class, loader).iterator());
    }

    /** Returns every backend, available or not, by falling priority and then by id. */
    public List<SubproblemSolver> all() {
        return all;
    }

    /** Returns one sentence for each provider that is declared but could not be created. */
    public List<String> failures() {
        return failures;
    }

    /**
     * Returns the available backend of the highest priority. Those below it are not asked, so they load nothing.
     *
     * @throws BackendException if none is available
     */
    public SubproblemSolver best() {
        StringBuilder causes = new StringBuilder();
        for (SubproblemSolver solver : all) {
            Optional<String> cause = solver.whyUnavailable();
            if (cause.isEmpty()) {
                return solver;
            }
            causes.append(cannotRun(solver.id(), cause.get())).append(' ');
        }
        throw refusal("No backend is available. " + causes + ADVICE);
    }

    /**
     * Returns the backend with this id.
     *
     * @throws BackendException if there is none, or it cannot run
     */
    public SubproblemSolver byId(String id) {
        for (SubproblemSolver solver : all) {
            if (solver.id().equals(id)) {
                Optional<String> cause = solver.whyUnavailable();
                if (cause.isPresent()) {
                    throw new BackendException(cannotRun(id, cause.get()));
                }
                return solver;
            }
        }
        String ids = all.stream().map(SubproblemSolver::id).collect(Collectors.joining(", "));
        throw refusal("There is no backend '" + id + "'. " + (all.isEmpty() ? ADVICE : "Available: " + ids + "."));
    }

    private BackendException refusal(String message) {
        return new BackendException((message + " " + String.join(" ", failures)).strip());
    }

    private static String cannotRun(String id, String cause) {
        return "The backend " + id + " cannot run: " + cause + (cause.endsWith(".") ? "" : ".");
    }

    private static Solvers collect(Iterator<SubproblemSolver> providers) {
        List<Registered> found = new ArrayList<>();
        List<String> failures = new ArrayList<>();
        while (failures.size() < MOST_FAILURES) {
            try {
                if (!providers.hasNext()) {
                    break;
                }
                found.add(Registered.of(providers.next()));
            } catch (ServiceConfigurationError | LinkageError broken) {
                String cause = broken.getCause() == null ? "" : " (" + broken.getCause() + ")";
                failures.add("A backend could not be loaded: " + broken.getMessage() + cause + ".");
            }
        }
        requireDistinctIds(found);
        found.sort(Comparator.comparingInt(Registered::priority).reversed().thenComparing(Registered::id));
        return new Solvers(found, failures);
    }

    private static void requireDistinctIds(List<Registered> found) {
        Map<String, Registered> byId = new HashMap<>();
        for (Registered solver : found) {
            Registered twin = byId.put(solver.id(), solver);
            if (twin != null) {
                throw new BackendException("Two backends have the id '" + solver.id() + "': "
                        + twin.provider().getClass().getName() + " and "
                        + solver.provider().getClass().getName() + ". Remove one of them.");
            }
        }
    }

    /** A provider that can be listed without throwing. */
    private record Registered(String id, int priority, SubproblemSolver provider) implements SubproblemSolver {
        static Registered of(SubproblemSolver provider) {
            String name = provider.getClass().getName();
            try {
                if (provider.id().isBlank()) {
                    throw new ServiceConfigurationError(name + " has an empty id");
                }
                return new Registered(provider.id(), provider.priority(), provider);
            } catch (RuntimeException | LinkageError | AssertionError thrown) {
                throw new ServiceConfigurationError(name + " did not give its id and priority", thrown);
            }
        }

        @Override
        public Optional<String> whyUnavailable() {
            try {
                return provider.whyUnavailable().map(String::strip);
            } catch (RuntimeException | LinkageError | AssertionError thrown) {
                return Optional.of("it threw " + thrown);
            }
        }

        @Override
        public Session open() {
            return provider.open();
        }

        @Override
        public String toString() {
            return id;
        }
    }
}
