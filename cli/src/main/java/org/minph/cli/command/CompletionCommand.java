package org.minph.cli.command;

import org.minph.cli.options.Help;
import org.minph.cli.terminal.Streams;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code minph completion}. */
@Command(
        description = "Print a script that completes commands and options in bash and zsh.",
        footerHeading = "%nExample:%n",
        footer = "  source <(minph completion)")
@SuppressWarnings("NullAway.Init")
public final class CompletionCommand implements Runnable {
    private final Streams streams;

    @Spec
    private CommandSpec spec;

    @Mixin
    Help help = new Help();

    public CompletionCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public void run() {
        streams.print(AutoComplete.bash("minph", spec.root().commandLine()));
    }
}
