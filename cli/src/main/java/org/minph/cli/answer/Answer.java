package org.minph.cli.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.minph.Result;
import org.minph.cli.problem.Id;
import org.minph.cli.problem.Request;

/**
 * What is written for one problem.
 *
 * @param request what was read; empty when nothing could be
 * @param result the solver's result; empty when the problem never reached one, which makes the answer invalid
 * @param warnings those of the reader, then those of the solver
 */
public record Answer(
        Optional<Id> id, Optional<Request> request, Optional<Result> result, String message, List<String> warnings) {

    public static Answer of(Request request, Result result) {
        List<String> warnings = new ArrayList<>(request.warnings());
        warnings.addAll(result.warnings());
        return new Answer(
                request.id(), Optional.of(request), Optional.of(result), result.message(), List.copyOf(warnings));
    }

    public static Answer invalid(Optional<Id> id, String message) {
        return new Answer(id, Optional.empty(), Optional.empty(), message, List.of());
    }

    public Status status() {
        Result outcome = result.orElse(null);
        if (outcome instanceof Result.Found) {
            return Status.FOUND;
        }
        if (outcome instanceof Result.NotFound) {
            return Status.NOT_FOUND;
        }
        return outcome instanceof Result.Impossible ? Status.IMPOSSIBLE : Status.INVALID;
    }

    /** Returns the result if it holds a verified representation. */
    public Optional<Result.Found> found() {
        return result.orElse(null) instanceof Result.Found found ? Optional.of(found) : Optional.empty();
    }
}
