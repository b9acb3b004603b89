package org.minph.cli.command;

import java.util.concurrent.Callable;
import org.minph.cli.answer.Answer;
import org.minph.cli.answer.JsonAnswers;
import org.minph.cli.answer.TextAnswer;
import org.minph.cli.options.Help;
import org.minph.cli.options.ProblemSource;
import org.minph.cli.terminal.Streams;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code minph solve}. */
@Command(
        description = "Solve one problem.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footerHeading = "%nExamples:%n",
        footer = {
            "  minph solve examples/example-1.json",
            "  minph solve -e \"0.5z/(1-0.5z)\" --format json",
            "  minph solve fitted.csv --reduce --tolerance 1e-4 -o small.m",
            "  echo '{\"moments\": [1, 3, 15]}' | minph solve -",
            "%nExit codes: 0 found, 1 not found, 2 invalid input or usage, 3 proved impossible."
        })
public final class SolveCommand implements Callable<Integer> {
    private final Streams streams;

    @Mixin
    private ProblemSource source = new ProblemSource();

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (default) or json.")
    private String format = "text";

    @Mixin
    Help help = new Help();

    public SolveCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() {
        Answer answer = source.solve(streams, step -> {});
        streams.print(format.equals("json") ? JsonAnswers.write(answer) : TextAnswer.write(answer));
        return answer.status().exitCode();
    }
}
