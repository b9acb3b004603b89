package org.minph.cli.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.minph.Options;
import org.minph.cli.experiment.Row;
import org.minph.cli.experiment.Sample;
import org.minph.cli.experiment.Stopwatch;
import org.minph.cli.experiment.Table;
import org.minph.cli.experiment.Trial;
import org.minph.model.Problem;
import org.minph.spi.Solution;
import org.minph.spi.Subproblem;
import org.minph.spi.SubproblemSolver;

/** The backends on whole alternations, where each follows its own path. */
final class Alternations {
    private static final String CAPTION = """
            Whole alternations, unrefined. A success has ||PA - JP||^2 < n^2 * 1e-10, as recomputed from P and A.
            A false claim is an answer called optimal that is infeasible or worse than its start.
            The gap is how far a last objective lies above the least that any backend reached.""";
    private static final List<String> LAYOUT = List.of(
            "|n|{n}",
            "|scenario|{scenario}",
            "|solver|{solver}",
            "|successes|{successes}/{problems}",
            "cut|off|{cutOff}",
            "false|claims|{falseClaims}",
            "worst|violation|{worstViolation}",
            "worst|gap|{worstGap}",
            "mean|sweeps|{sweeps}",
            "ms|mean|{millis}",
            "|10% to 90%|{millisP10} to {millisP90}",
            "ratio|to best|{ratio}");

    private final List<Run> runs = new ArrayList<>();

    /** Has every backend run the alternation on each problem. */
    Alternations(
            Workload workload, List<SubproblemSolver> solvers, Stopwatch stopwatch, Options options, double accuracy) {
        for (SubproblemSolver solver : solvers) {
            String label = "alternations, " + workload.label(solver);
            stopwatch.warmUp(label, workload.problems(), options.withSolver(solver));
            runs.add(new Run(
                    workload.row(solver),
                    stopwatch.passes(
                            label, workload.problems(), problem -> new Audit(accuracy).run(problem, options, solver))));
        }
    }

    static Table table(List<Row> rows) {
        return new Table("alternations", CAPTION, LAYOUT, rows);
    }

    List<Row> rows() {
        Run best = Ranking.best(runs, Run::successes, Run::meanMillis);
        return runs.stream().map(run -> row(run, best)).toList();
    }

    private Row row(Run run, Run best) {
        Sample gaps = new Sample(IntStream.range(0, run.trials.size())
                .mapToDouble(i -> run.objective(i)
                        - Sample.of(runs, other -> other.objective(i)).min()));
        return run.row
                .trials(run.trials)
                .count(
                        "falseClaims",
                        run.audits.stream().mapToLong(Audited::falseClaims).sum())
                .figure(
                        "worstViolation",
                        Sample.of(run.audits, Audited::worstViolation).max())
                .figure("worstGap", gaps.max())
                .figure("ratio", run.meanMillis() / best.meanMillis());
    }

    private record Audited(Trial trial, long falseClaims, double worstViolation) {}

    private static final class Run {
        final Row row;
        final List<Audited> audits;
        final List<Trial> trials;

        Run(Row row, List<List<Audited>> passes) {
            this.row = row;
            this.audits = passes.get(0);
            this.trials = Trial.averaged(passes.stream()
                    .map(pass -> pass.stream().map(Audited::trial).toList())
                    .toList());
        }

        long successes() {
            return trials.stream().filter(Trial::success).count();
        }

        double meanMillis() {
            return Sample.of(trials, Trial::millis).mean();
        }

        double objective(int problem) {
            return trials.get(problem).objective();
        }
    }

    /** Checks each answer of one alternation, in time that is not charged to the backend. */
    private static final class Audit {
        private final double accuracy;
        private long falseClaims;
        private double worstViolation = Double.NaN;
        private long ownNanos;

        Audit(double accuracy) {
            this.accuracy = accuracy;
        }

        Audited run(Problem problem, Options options, SubproblemSolver solver) {
            Trial trial = Trial.run(problem, options.withSolver(new Tap(solver, this::check)));
            return new Audited(trial.withMillis(trial.millis() - ownNanos / 1e6), falseClaims, worstViolation);
        }

        private void check(Subproblem problem, Solution answer) {
            long start = System.nanoTime();
            Attempt attempt = Attempt.measure(problem, answer, 0);
            if (attempt.claimed() && !attempt.verified(problem.objective(problem.start()), accuracy)) {
                falseClaims++;
            }
            if (Double.isNaN(worstViolation) || attempt.violation() > worstViolation) {
                worstViolation = attempt.violation();
            }
            ownNanos += System.nanoTime() - start;
        }
    }
}
