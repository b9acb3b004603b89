package org.minph.formula;

/**
 * One word of a text, in its plain spelling: {@code −} is {@code -}, and {@code \cdot} is {@code *}.
 *
 * @param kind what it is
 * @param text its plain spelling; for a string, what stands between the quotes
 * @param start the offset of its first character
 * @param end the offset after its last
 * @param spaced whether white space comes before it
 */
public record Token(Kind kind, String text, int start, int end, boolean spaced) {
    /** The kinds of token. A line break is the symbol {@code \n}. */
    public enum Kind {
        NUMBER,
        SUPERSCRIPT,
        NAME,
        STRING,
        SYMBOL,
        END
    }

    /** Tells whether this is one of the given symbols, each a single character. */
    public boolean is(String symbols) {
        return kind == Kind.SYMBOL && text.length() == 1 && symbols.contains(text);
    }

    /** Tells whether this is the given name. */
    public boolean isName(String name) {
        return kind == Kind.NAME && text.equals(name);
    }

    /** Tells whether a statement can end here. */
    public boolean endsStatement() {
        return kind == Kind.END || is("\n;,");
    }

    /** Returns 1 for an opening bracket, −1 for a closing one, and otherwise 0. */
    public int nesting() {
        return is("([{⟦") ? 1 : is(")]}⟧") ? -1 : 0;
    }

    /** Returns the bracket that closes this opening one. */
    public String closer() {
        return String.valueOf(")]}⟧".charAt("([{⟦".indexOf(text)));
    }

    /** Returns the fault of finding this token in place of something else. */
    public SyntaxException insteadOf(String expected) {
        if (is("…")) {
            return new SyntaxException(start, "the dots stand for entries that were left out; print it in full.");
        }
        String found = kind == Kind.END ? "the end of the input" : is("\n") ? "the end of the line" : quote(text);
        return new SyntaxException(start, "expected " + expected + " but found " + found + ".");
    }

    /** Returns a piece of input as a message may show it: short, quoted and printable. */
    public static String quote(String text) {
        String shown = text.length() > 40 ? text.substring(0, 40) + "..." : text;
        return '"' + shown.replaceAll("\\p{C}", "?") + '"';
    }
}
