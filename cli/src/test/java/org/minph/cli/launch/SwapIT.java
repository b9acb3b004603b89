package org.minph.cli.launch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.minph.cli.Cli;
import org.minph.cli.Json;

/** The jars that a JVM is started with decide which backends exist. */
@Execution(ExecutionMode.CONCURRENT)
class SwapIT {
    private static final List<String> ALL = List.of("admm", "ojalgo", "ortools");
    private static final String[] ALTERNATE = {
        "solve", "../examples/example-1.json", "--method", "am", "--no-refine", "--start", "jordan", "--format", "json"
    };

    enum Mode {
        CLASS_PATH,
        MODULE_PATH
    }

    private static Cli launch(Mode mode, List<String> backends, String... arguments) throws Exception {
        List<String> modules = new ArrayList<>();
        List<String> classes = new ArrayList<>();
        for (Path jar : jars(backends)) {
            // The names of OR-Tools' native jars are no module names.
            boolean isNative = jar.getFileName().toString().matches("ortools-(linux|darwin|win32).*");
            (mode == Mode.MODULE_PATH && !isNative ? modules : classes).add(jar.toString());
        }
        List<String> command = new ArrayList<>(List.of(Launch.JAVA, "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
        command.addAll(List.of("-cp", String.join(File.pathSeparator, classes)));
        if (mode == Mode.MODULE_PATH) {
            command.addAll(List.of("-p", String.join(File.pathSeparator, modules), "-m"));
        }
        command.add((mode == Mode.MODULE_PATH ? "org.minph.cli/" : "") + "org.minph.cli.Main");
        command.addAll(List.of(arguments));
        return Launch.run(Path.of("."), command);
    }

    private static List<Path> jars(List<String> backends) throws IOException {
        List<Path> jars = new ArrayList<>(Launch.files(Launch.INSTALLED.resolve("lib")));
        for (Path jar : Launch.files(Launch.INSTALLED.resolve("backends"))) {
            String name = jar.getFileName().toString();
            if (backends.contains(
                    ALL.stream().filter(name::contains).findFirst().orElse("ortools"))) {
                jars.add(jar);
            }
        }
        return jars;
    }

    private static List<String> ids(Cli solvers) {
        return solvers.out().lines().map(line -> line.split(" ")[0]).toList();
    }

    @ParameterizedTest
    @CsvSource({
        "CLASS_PATH, admm", "CLASS_PATH, ojalgo", "CLASS_PATH, ortools",
        "MODULE_PATH, admm", "MODULE_PATH, ojalgo", "MODULE_PATH, ortools"
    })
    void oneBackendAloneIsTheDefaultAndSolves(Mode mode, String id) throws Exception {
        Cli run = launch(mode, List.of(id), ALTERNATE);
        assertTrue(run.code() <= 1, run.toString());
        Json search = Json.parse(run.out()).object("search");
        assertEquals(id, search.text("solver"));
        assertTrue(search.number("objective") < 9e-10, run.toString());
    }

    @ParameterizedTest
    @EnumSource
    void allAreListedBestFirst(Mode mode) throws Exception {
        Cli run = launch(mode, ALL, "solvers");
        assertEquals(ALL, ids(run), run.toString());
        assertTrue(run.out().lines().allMatch(line -> line.contains("  ready")), run.out());
    }

    @ParameterizedTest
    @EnumSource
    void withNoneTheMessageNamesTheJarsToAdd(Mode mode) throws Exception {
        Cli run = launch(mode, List.of(), ALTERNATE);
        assertEquals(2, run.code());
        assertTrue(run.err().contains("org.minph:minph-solver-admm"), run.err());
    }

    @ParameterizedTest
    @EnumSource
    void aPluginIsFoundAndADuplicateIdIsAnError(Mode mode, @TempDir Path folder) throws Exception {
        writePlugin(folder, "ojalgo");
        Cli alone = launch(mode, List.of("admm"), "solvers", "--plugins", folder.toString());
        assertEquals("admm    ready, the default\nojalgo  cannot run: it has no licence\n", alone.out());
        Cli twice = launch(mode, List.of("ojalgo"), "solvers", "--plugins", folder.toString());
        assertEquals(2, twice.code());
        assertTrue(twice.err().contains("Two backends have the id 'ojalgo'"), twice.err());
    }

    @Test
    void aBackendWhoseNativeCodeCannotLoadSaysWhyAndSparesTheOthers() throws Exception {
        Cli run = Launch.shell(Path.of("."), "JAVA_OPTS=-Djava.io.tmpdir=absent/folder \"$MINPH\" solvers");
        assertEquals(0, run.code(), run.toString());
        assertTrue(run.out().matches("admm +ready, the default\nojalgo +ready\nortools +cannot run: .+\n"), run.out());
    }

    @Test
    void aBrokenPluginJarIsNamed(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("half.jar"), "not a jar");
        Cli run = Cli.run("", "solvers", "--plugins", folder.toString());
        assertEquals(2, run.code());
        assertTrue(run.err().contains("half.jar"), run.err());
    }

    private static void writePlugin(Path folder, String id) throws IOException {
        Path classes = folder.resolve("classes");
        Path services = Files.createDirectories(classes.resolve("META-INF/services"));
        Files.writeString(services.resolve("org.minph.spi.SubproblemSolver"), "third.Party");
        Path source = Files.writeString(folder.resolve("Party.java"), """
                package third;
                public class Party implements org.minph.spi.SubproblemSolver {
                    public String id() { return "%s"; }
                    public java.util.Optional<String> whyUnavailable() {
                        return java.util.Optional.of("it has no licence");
                    }
                    public Session open() { throw new IllegalStateException(); }
                }
                """.formatted(id));
        Launch.tool("javac", "-d", classes.toString(), source.toString());
        Launch.tool("jar", "cf", folder.resolve("party.jar").toString(), "-C", classes.toString(), ".");
    }
}
