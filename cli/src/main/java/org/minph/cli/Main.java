package org.minph.cli;

import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code minph} command. */
@Command(name = "minph", mixinStandardHelpOptions = true)
public final class Main {
    private Main() {}

    /** Runs one command and exits with its code. */
    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Main()).execute(arguments));
    }
}
