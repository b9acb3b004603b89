package org.minph;

/** The backend that is needed is missing, ambiguous or cannot run. The message is for the user, and says what to do. */
public final class BackendException extends RuntimeException {
    private static final long serialVersionUID = 1;

    BackendException(String message) {
        super(message);
    }
}
