package org.minph.cli;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import org.minph.cli.terminal.Streams;

/** What one run of the command gave. */
public record Cli(int code, String out, String err) {
    /** Runs the command in this JVM. */
    public static Cli run(String stdin, String... arguments) {
        return run(stdin.getBytes(StandardCharsets.UTF_8), arguments);
    }

    public static Cli run(byte[] stdin, String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        StringWriter err = new StringWriter();
        int code = Main.run(new Streams(new ByteArrayInputStream(stdin), out, new PrintWriter(err), false), arguments);
        return new Cli(code, out.toString(StandardCharsets.UTF_8), err.toString());
    }
}
