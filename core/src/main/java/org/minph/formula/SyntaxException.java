package org.minph.formula;

import org.minph.model.InvalidProblemException;

/** A fault at one place in a text. Readers try alternatives, so it is cheap: no stack trace, no line until asked. */
public final class SyntaxException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int offset;
    private final String reason;
    private final boolean limit;

    /** Creates the fault from a sentence that starts in lower case. */
    public SyntaxException(int offset, String reason) {
        this(offset, reason, false);
    }

    private SyntaxException(int offset, String reason, boolean limit) {
        super(reason, null, false, false);
        this.offset = offset;
        this.reason = reason;
        this.limit = limit;
    }

    /** Creates a fault that no other reading of the text may pass over. */
    public static SyntaxException pastLimit(int offset, String what, String limit) {
        return new SyntaxException(offset, what + " is past the limit of " + limit + ".", true);
    }

    /** Returns the index of the offending character. */
    public int offset() {
        return offset;
    }

    /** Returns this fault, unless it is a limit, which it throws. */
    public SyntaxException unlessLimit() {
        if (limit) {
            throw this;
        }
        return this;
    }

    /** Returns the same fault at another place. */
    public SyntaxException at(int place) {
        return new SyntaxException(place, reason, limit);
    }

    /** Returns the fault as users see it, with its line and column in the text. */
    public InvalidProblemException in(String text) {
        int end = Math.min(offset, text.length());
        int column = text.codePointCount(text.lastIndexOf('\n', end - 1) + 1, end) + 1;
        return new InvalidProblemException("Line " + line(text, end) + ", column " + column + ": " + reason);
    }

    /** Returns the number of the line that holds an offset, counted from 1. */
    public static long line(String text, int offset) {
        return 1 + text.chars().limit(offset).filter(c -> c == '\n').count();
    }
}
