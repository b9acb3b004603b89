package org.minph.cli.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.minph.Method;
import org.minph.Options;
import org.minph.Solvers;
import org.minph.cli.experiment.ExperimentOptions;
import org.minph.cli.experiment.Row;
import org.minph.cli.experiment.Stopwatch;
import org.minph.cli.experiment.Table;
import org.minph.cli.options.Backends;
import org.minph.cli.options.Help;
import org.minph.cli.terminal.ProgressLine;
import org.minph.cli.terminal.Streams;
import org.minph.model.InvalidProblemException;
import org.minph.model.Time;
import org.minph.spi.SubproblemSolver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code minph compare}. */
@Command(
        description = "Give every backend the same work, and check and time its answers.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {
            "%nWithout FILE the problems are generated, by default with --size 3,4,5 --scenario BC --count 3.",
            "%nExamples:",
            "  minph compare examples/example-1.json",
            "  minph compare --table subproblems --size 6,10 --count 2 --sweeps 5",
            "  minph compare --solver admm,ojalgo --scenario SP0.7,ST0.5 --format csv"
        })
public final class CompareCommand implements Callable<Integer> {
    private enum Kind {
        SUBPROBLEMS,
        ALTERNATIONS
    }

    private final Streams streams;

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "One problem as for solve, or JSON Lines as for batch. - is standard input.")
    private @Nullable String file;

    @Option(names = "--discrete", description = "Read FILE in discrete time, unless a problem states its own.")
    private boolean discrete;

    @Option(
            names = "--solver",
            split = ",",
            paramLabel = "ID",
            description = "The backends (default: all that can run). The first one records the subproblems.")
    private @Nullable List<String> ids;

    @Option(
            names = "--table",
            split = ",",
            paramLabel = "NAME",
            description = "subproblems or alternations (default: both).")
    private List<Kind> kinds = List.of(Kind.values());

    @Option(names = "--sweeps", paramLabel = "N", description = "The sweeps to record of a problem (default: 20).")
    private int sweeps = 20;

    @Option(
            names = "--accuracy",
            paramLabel = "ERROR",
            description = "The greatest violation and objective gap of a verified answer (default: 1e-5).")
    private double accuracy = 1e-5;

    @Mixin
    private ExperimentOptions experiment = new ExperimentOptions();

    @Mixin
    private Backends backends = new Backends();

    @Mixin
    Help help = new Help();

    public CompareCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() {
        Options options = experiment.checked().withMethod(Method.AM).withRefine(false);
        ExperimentOptions.require("--sweeps", sweeps, 1, 100_000);
        ExperimentOptions.require("--accuracy", accuracy, 0, 1);
        List<SubproblemSolver> solvers = solvers();
        List<Workload> workloads = workloads();
        List<Table> tables;
        try (ProgressLine progress = new ProgressLine(streams)) {
            tables = compare(workloads, solvers, options, experiment.stopwatch(progress));
        }
        streams.print(experiment.format().write(tables));
        return 0;
    }

    private List<Table> compare(
            List<Workload> workloads, List<SubproblemSolver> solvers, Options options, Stopwatch stopwatch) {
        List<Row> replays = new ArrayList<>();
        List<Row> alternations = new ArrayList<>();
        SubproblemSolver recorder = solvers.get(0);
        for (Workload workload : workloads) {
            if (kinds.contains(Kind.SUBPROBLEMS)) {
                List<Recording> recordings = stopwatch.once(
                        "recording " + workload.label(recorder),
                        workload.problems(),
                        problem -> Recording.of(problem, options, recorder, sweeps));
                replays.addAll(
                        new Replays(workload, recordings, solvers, stopwatch, options.timeLimit(), accuracy).rows());
            }
            if (kinds.contains(Kind.ALTERNATIONS)) {
                alternations.addAll(new Alternations(workload, solvers, stopwatch, options, accuracy).rows());
            }
        }
        return List.of(Replays.table(replays, recorder.id(), accuracy), Alternations.table(alternations)).stream()
                .filter(table -> !table.rows().isEmpty())
                .toList();
    }

    private List<Workload> workloads() {
        if (file == null ? discrete : experiment.describesProblems()) {
            throw new InvalidProblemException(
                    "--discrete is for a FILE, and --size, --scenario, --count and --scale are for generated problems.");
        }
        List<Workload> workloads = file == null
                ? Workload.generate(experiment)
                : Workload.read(file, discrete ? Time.DISCRETE : Time.CONTINUOUS, streams);
        if (workloads.isEmpty()) {
            throw new InvalidProblemException("There is no problem to compare the backends on.");
        }
        return workloads;
    }

    private List<SubproblemSolver> solvers() {
        Solvers found = backends.discover();
        found.failures().forEach(streams::warn);
        if (ids != null && !ids.isEmpty()) {
            return ids.stream().distinct().map(found::byId).toList();
        }
        List<SubproblemSolver> available = new ArrayList<>();
        for (SubproblemSolver solver : found.all()) {
            Optional<String> cause = solver.whyUnavailable();
            cause.ifPresentOrElse(
                    why -> streams.warn("The backend " + solver.id() + " is left out: " + why),
                    () -> available.add(solver));
        }
        // With none, best() throws the message that names the artifacts to add.
        return available.isEmpty() ? List.of(found.best()) : available;
    }
}
