package org.minph.cli;

import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import org.minph.cli.terminal.Streams;

/** Runs typical commands and discards their output. The launcher archives the classes that this loads. */
public final class Rehearsal {
    private static final String PROBLEMS = """
            {"numerator": [2], "denominator": [2, 3, 1]}
            {"transform": "0.3z/(1-0.5z) + 0.1z^2/(1-0.5z)^2"}
            {"alpha": [0.2, 0.3, 0.5], "A": [[-1, 0, 0], [0, -3, 0.5], [0, -0.5, -3]]}
            {"alpha": [0.2, 0.3, 0.5], "A": [[-1, 0, 0], [0, -3, 0.6], [0, -0.6, -3]]}
            {"transform": "(24+29s+10s^2+s^3)/(24+69s+57s^2+19s^3+2.5s^4)"}
            {"alpha": [2, -1], "A": [[-2, 0], [0, -1]]}
            {"moments": [1, "7/3", 9.000000000000002]}
            {"id": 1, "alfa": [1]}
            """;

    private Rehearsal() {}

    public static void main(String[] arguments) {
        Main.trimPicocli();
        run("", "--version");
        run("", "--help");
        run(PROBLEMS, "batch", "-", "--time-limit", "0.5");
        run(PROBLEMS.lines().findFirst().orElseThrow(), "solve", "-", "--format", "json");
        run("alpha = [1 0]; A = [-2 1; 0 -1];", "solve", "-");
        run("", "eval", "-e", "2/((s+1)(s+2))");
    }

    private static void run(String input, String... arguments) {
        ByteArrayInputStream in = new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8));
        Main.run(
                new Streams(in, OutputStream.nullOutputStream(), new PrintWriter(Writer.nullWriter()), false),
                arguments);
    }
}
