package org.minph.model;

/** Input that is no problem at all. The message names the place and the cause, in a user's words. */
public final class InvalidProblemException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    /** Creates the exception from one plain sentence. */
    public InvalidProblemException(String message) {
        super(message);
    }
}
