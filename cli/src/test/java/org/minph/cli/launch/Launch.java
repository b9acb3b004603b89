package org.minph.cli.launch;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.minph.cli.Cli;

/** Starts real processes against the installation that the build laid out. */
final class Launch {
    static final Path PROJECT = Path.of("..").toAbsolutePath().normalize();
    static final Path INSTALLED = PROJECT.resolve("cli/target/minph");
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private Launch() {}

    static ProcessBuilder builder(Path folder, List<String> command) {
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        Map<String, String> environment = builder.environment();
        environment.keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS", "JAVA_OPTS"));
        environment.put("JAVA_HOME", System.getProperty("java.home"));
        environment.put("MINPH", INSTALLED.resolve("bin/minph").toString());
        environment.put("MINPH_CACHE", INSTALLED.resolve("cache").toString());
        environment.put("EXAMPLES", PROJECT.resolve("examples").toString());
        return builder;
    }

    static Cli run(Path folder, List<String> command) throws IOException, InterruptedException {
        Path out = Files.createTempFile("minph", ".out");
        Path err = Files.createTempFile("minph", ".err");
        Process process = builder(folder, command)
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        try {
            process.getOutputStream().close();
            assertTrue(process.waitFor(3, TimeUnit.MINUTES), () -> "It hangs: " + command);
            return new Cli(process.exitValue(), Files.readString(out), Files.readString(err));
        } finally {
            process.descendants().forEach(ProcessHandle::destroy);
            process.destroy();
            Files.delete(out);
            Files.delete(err);
        }
    }

    /** Runs a script in which $MINPH is the launcher and $EXAMPLES the folder of examples. */
    static Cli shell(Path folder, String script) throws IOException, InterruptedException {
        return run(folder, List.of("bash", "-c", script));
    }

    static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> listing = Files.list(folder)) {
            return listing.sorted().toList();
        }
    }

    /** Runs javac or jar in this JVM. */
    static void tool(String name, String... arguments) {
        StringWriter log = new StringWriter();
        int code =
                ToolProvider.findFirst(name).orElseThrow().run(new PrintWriter(log), new PrintWriter(log), arguments);
        assertTrue(code == 0, log::toString);
    }
}
