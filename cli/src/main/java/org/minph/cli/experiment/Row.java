package org.minph.cli.experiment;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The figures of one line of a table, by the names that scripts see. */
public final class Row {
    /** Each value is a String, a Long or a finite Double. */
    final Map<String, Object> values = new LinkedHashMap<>();

    public Row text(String name, String value) {
        values.put(name, value);
        return this;
    }

    public Row count(String name, long value) {
        values.put(name, value);
        return this;
    }

    /** Leaves out a figure that has no finite value, such as the mean of nothing. */
    public Row figure(String name, double value) {
        if (Double.isFinite(value)) {
            values.put(name, value);
        }
        return this;
    }

    /** Adds a mean time, the median and the spread, from the 10th percentile to the 90th. */
    public Row times(Sample millis) {
        return figure("millis", millis.mean())
                .figure("millisMedian", millis.percentile(50))
                .figure("millisP10", millis.percentile(10))
                .figure("millisP90", millis.percentile(90));
    }

    /** Adds the counts, the mean sweeps and the times of some trials. */
    public Row trials(List<Trial> trials) {
        return count("problems", trials.size())
                .count("successes", trials.stream().filter(Trial::success).count())
                .count("verified", trials.stream().filter(Trial::verified).count())
                .count("cutOff", trials.stream().filter(Trial::cutOff).count())
                .figure("medianError", Sample.of(trials, Trial::error).percentile(50))
                .figure("sweeps", Sample.of(trials, Trial::sweeps).mean())
                .figure("medianSweeps", Sample.of(trials, Trial::sweeps).percentile(50))
                .times(Sample.of(trials, Trial::millis));
    }
}
