package org.minph.cli.terminal;

import java.io.IOException;
import java.util.Locale;

/** Standard output takes no more. */
public final class OutputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    OutputException(IOException cause) {
        super("Cannot write the output: " + cause.getMessage() + ".", cause);
    }

    /** Tells a reader that has seen enough, as {@code head} does, from a fault such as a full disk. */
    public boolean closedPipe() {
        return String.valueOf(getMessage()).toLowerCase(Locale.ROOT).contains("pipe");
    }
}
