package org.minph.model;

/**
 * One step of a running search.
 *
 * @param stage what is running
 * @param order the number of states being tried
 * @param step the step within this run of the stage, from 1
 * @param value what the stage minimises
 */
public record Progress(Stage stage, int order, int step, double value) {
    /** The iterative stages. */
    public enum Stage {
        /** A sweep of the alternation; the value is ‖PA − JP‖². */
        ALTERNATION,
        /** A move of the method {@code mm}; the value is the sign error. */
        SIGN_REPAIR,
        /** A step of the refinement; the value is the norm of its residuals. */
        REFINEMENT
    }
}
