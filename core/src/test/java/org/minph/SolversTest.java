package org.minph;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.minph.spi.SubproblemSolver;
import org.minph.testing.Solving;

class SolversTest {
    @TempDir
    Path folder;

    @Test
    void theBestIsTheHighestAvailableAndNoneBelowIsAsked() throws IOException {
        Solvers solvers = discover("Heavy", "Plain", "Absent");
        assertEquals(
                List.of("absent", "plain", "heavy"),
                solvers.all().stream().map(SubproblemSolver::id).toList());
        Heavy.asked = false;
        assertEquals("plain", solvers.best().id());
        assertEquals("plain", solvers.byId("plain").id());
        assertEquals(false, Heavy.asked);
    }

    @Test
    void refusalsSayWhatToDo() throws IOException {
        Solvers solvers = discover("Plain", "Absent", "Heavy");
        assertRefused("There is no backend 'plane'. Available: absent, plain, heavy.", () -> solvers.byId("plane"));
        assertRefused("The backend absent cannot run: no licence.", () -> solvers.byId("absent"));
        assertRefused("cannot run: it threw java.lang.UnsatisfiedLinkError", () -> solvers.byId("heavy"));
        assertRefused("org.minph:minph-solver-admm", () -> discover().best());
        assertRefused("org.minph:minph-solver-admm", () -> discover().byId("admm"));
        assertRefused("no licence", () -> discover("Absent").best());
        assertRefused("Two backends have the id 'plain'", () -> discover("Plain", "Twin"));
    }

    @Test
    void brokenProvidersLeaveTheOthersWorking() throws IOException {
        Solvers solvers = discover("Missing", "Exploding", "Nameless", "Plain");
        assertEquals("plain", solvers.best().id());
        assertEquals(3, solvers.failures().size());
        assertRefused("boom", () -> discover("Exploding").best());
    }

    private static void assertRefused(String text, Executable call) {
        String message = assertThrows(BackendException.class, call).getMessage();
        assertTrue(message.contains(text), message);
    }

    /** Discovers through a loader that declares these nested classes and no other provider. */
    private Solvers discover(String... names) throws IOException {
        List<String> classes = Stream.of(names)
                .map(name -> SolversTest.class.getName() + "$" + name)
                .toList();
        URL services = Files.write(Files.createTempFile(folder, "services", ""), classes)
                .toUri()
                .toURL();
        try (URLClassLoader loader = new URLClassLoader(new URL[0], getClass().getClassLoader()) {
            @Override
            public Enumeration<URL> getResources(String name) {
                return Collections.enumeration(List.of(services));
            }
        }) {
            return Solvers.discover(loader);
        }
    }

    public static class Plain extends Solving.Idle {
        @Override
        public String id() {
            return "plain";
        }
    }

    public static class Twin extends Plain {}

    public static class Exploding extends Plain {
        public Exploding() {
            throw new IllegalStateException("boom");
        }
    }

    public static class Nameless extends Plain {
        @Override
        public String id() {
            return null;
        }
    }

    public static class Absent extends Plain {
        @Override
        public String id() {
            return "absent";
        }

        @Override
        public int priority() {
            return 1;
        }

        @Override
        public Optional<String> whyUnavailable() {
            return Optional.of("no licence");
        }
    }

    public static class Heavy extends Plain {
        static boolean asked;

        @Override
        public String id() {
            return "heavy";
        }

        @Override
        public int priority() {
            return -1;
        }

        @Override
        public Optional<String> whyUnavailable() {
            asked = true;
            throw new UnsatisfiedLinkError();
        }
    }
}
