package org.minph.formula;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.minph.formula.Token.Kind;
import org.minph.model.Limits;

/**
 * Splits the text of any supported language into tokens, on demand, and drops comments and layout. A LaTeX matrix
 * comes out as {@code ⟦a, b; c, d⟧}.
 */
public final class Tokenizer {
    /** Digits, Mathematica's precision mark, and an exponent, which a PDF may have flattened to {@code ×10−3}. */
    private static final Pattern NUMBER = Pattern.compile("(\\d[\\d_]*+(?:\\.(?!\\.\\.)\\d*+)?|\\.\\d++)(?:`[`\\d.]*+)?"
            + "(?:(?:[eE]|\\*\\^| ?× ?10(?=[-−]))([-+−]?\\d++)|L\\b)?");

    private static final Pattern COMMAND =
            Pattern.compile("\\\\(?:(begin|end|label|tag|phantom)\\{([^}\n]{0,80})}|\\[([A-Z][a-z]++)]|([a-zA-Z]++))");
    private static final Pattern CONTINUATION = Pattern.compile("(?:\\.\\.\\.|\\\\)[ \t\r]*+(?:%[^\n]*+)?\n");
    private static final Map<String, String> BLOCK_COMMENTS =
            Map.of("(*", "*)", "%{\n", "%}", "#{\n", "#}", "#=", "=#", "\"\"\"", "\"\"\"", "'''", "'''");

    private final String text;
    private final Set<String> absentClosers = new HashSet<>();
    private int position;
    private int cursor;
    private boolean spaced;
    private @Nullable Token ahead;
    private int matrixStart = Integer.MAX_VALUE;
    private int matrixEnd;

    /** Starts at the beginning of a text. */
    public Tokenizer(String text) {
        this.text = text;
    }

    /** Returns the offset after the last token taken. */
    public int position() {
        return position;
    }

    /** Goes on from the given offset. */
    public void seek(int offset) {
        if (offset != position) {
            position = offset;
            ahead = null;
        }
    }

    /** Goes on after the first character of a token. */
    void seekPastCharacter(Token token) {
        seek(text.offsetByCodePoints(token.start(), 1));
    }

    /** Returns the next token without taking it. */
    public Token peek() {
        if (ahead == null) {
            cursor = position;
            spaced = false;
        }
        while (ahead == null) {
            ahead = scan();
        }
        return ahead;
    }

    /** Takes the next token. */
    public Token next() {
        Token token = peek();
        seek(token.end());
        return token;
    }

    /** Takes the next token if it is one of the given symbols. */
    public boolean accept(String symbols) {
        boolean present = peek().is(symbols);
        if (present) {
            next();
        }
        return present;
    }

    /** Takes any run of the given symbols. */
    public void skip(String symbols) {
        while (peek().is(symbols)) {
            next();
        }
    }

    /** Returns the token at the cursor, or null after passing over something that is none. */
    private @Nullable Token scan() {
        if (cursor >= text.length()) {
            return token(Kind.END, "", text.length());
        }
        char first = text.charAt(cursor);
        boolean inMatrix = cursor > matrixStart && cursor < matrixEnd;
        if (Spellings.isBlank(first) || first == '$' || first == '~' || first == (inMatrix ? '\n' : '&')) {
            return pass(cursor + 1);
        }
        Matcher match;
        if ((first == '.' || first == '\\') && !inMatrix && (match = match(CONTINUATION)) != null) {
            return pass(match.end());
        }
        if ((first == '.' || (first >= '0' && first <= '9')) && (match = match(NUMBER)) != null) {
            if (match.end() - cursor > 8 * Limits.DIGITS) {
                throw SyntaxException.pastLimit(cursor, "this number", Limits.DIGITS + " digits");
            }
            String exponent = match.group(2) == null ? "" : "e" + match.group(2).replace('−', '-');
            return token(Kind.NUMBER, match.group(1).replace("_", "") + exponent, match.end());
        }
        if (first == '\\') {
            return command(inMatrix);
        }
        if (Spellings.SUPERSCRIPTS.indexOf(first) >= 0) {
            return run(Kind.SUPERSCRIPT, c -> Spellings.SUPERSCRIPTS.indexOf(c) >= 0);
        }
        if (isLetter(text.codePointAt(cursor))) {
            return run(Kind.NAME, c -> isLetter(c) || Character.isDigit(c) || (c >= '₀' && c <= '₉'));
        }
        return first == '&' ? token(Kind.SYMBOL, ",", cursor + 1) : punctuation(first);
    }

    private static boolean isLetter(int character) {
        return character == '_' || (Character.isLetter(character) && character != 'ˆ');
    }

    private @Nullable Token punctuation(char first) {
        for (Map.Entry<String, String> comment : BLOCK_COMMENTS.entrySet()) {
            if (text.startsWith(comment.getKey(), cursor) && !absentClosers.contains(comment.getValue())) {
                int close = text.indexOf(
                        comment.getValue(), cursor + comment.getKey().length());
                if (close >= 0) {
                    return pass(close + comment.getValue().length());
                }
                absentClosers.add(comment.getValue());
            }
        }
        for (Map.Entry<String, String> compound : Spellings.COMPOUNDS) {
            if (text.startsWith(compound.getKey(), cursor)) {
                return token(
                        Kind.SYMBOL,
                        compound.getValue(),
                        cursor + compound.getKey().length());
            }
        }
        if (first == '%' || first == '#') {
            return pass(endOfRun(cursor, c -> c != '\n'));
        }
        if (first == '─' || text.startsWith("---", cursor)) {
            return token(Kind.SYMBOL, "─", endOfRun(cursor, c -> c == first));
        }
        if (first == '"' || (first == '\'' && !followsOperand())) {
            int close = endOfRun(cursor + 1, c -> c != first && c != '\n');
            if (close < text.length() && text.charAt(close) == first) {
                return token(Kind.STRING, text.substring(cursor + 1, close), close + 1);
            }
        }
        return token(Kind.SYMBOL, Spellings.symbol(text.codePointAt(cursor)), text.offsetByCodePoints(cursor, 1));
    }

    /** Tells a transposing quote from one that opens a string. */
    private boolean followsOperand() {
        char before = cursor == 0 ? ' ' : text.charAt(cursor - 1);
        return Character.isLetterOrDigit(before) || ")]}'".indexOf(before) >= 0;
    }

    private @Nullable Token command(boolean inMatrix) {
        Matcher match = match(COMMAND);
        if (match == null) {
            if (text.startsWith("\\\\", cursor)) {
                return token(Kind.SYMBOL, inMatrix ? ";" : "\n", cursor + 2);
            }
            boolean spacing = cursor + 1 < text.length() && ",;:! []()".indexOf(text.charAt(cursor + 1)) >= 0;
            boolean brace = text.startsWith("\\{", cursor) || text.startsWith("\\}", cursor);
            return spacing ? pass(cursor + 2) : brace ? pass(cursor + 1) : token(Kind.SYMBOL, "\\", cursor + 1);
        }
        if (match.group(1) != null) {
            return environment(match.group(1), match.group(2), match.end());
        }
        String name = match.group(3) != null ? match.group(3) : match.group(4);
        if (Spellings.LAYOUT.contains(name)) {
            return pass(match.end());
        }
        String symbol = Spellings.COMMANDS.get(name);
        return symbol == null ? token(Kind.NAME, name, match.end()) : token(Kind.SYMBOL, symbol, match.end());
    }

    private @Nullable Token environment(String command, String name, int end) {
        boolean matrix = name.endsWith("matrix") || name.equals("array");
        if (matrix && command.equals("begin")) {
            matrixStart = cursor;
            matrixEnd = Integer.MAX_VALUE;
            int columnsEnd = Math.min(text.length(), endOfRun(end, c -> c != '}' && c != '\n') + 1);
            return token(Kind.SYMBOL, "⟦", name.equals("array") ? columnsEnd : end);
        }
        if (matrix && command.equals("end")) {
            matrixEnd = cursor;
            return token(Kind.SYMBOL, "⟧", end);
        }
        return pass(end);
    }

    private @Nullable Matcher match(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(cursor, text.length());
        return matcher.lookingAt() ? matcher : null;
    }

    private Token run(Kind kind, IntPredicate member) {
        int end = endOfRun(cursor, member);
        return token(kind, Spellings.plain(text.substring(cursor, Math.min(end, cursor + 200))), end);
    }

    private int endOfRun(int from, IntPredicate member) {
        int end = from;
        while (end < text.length() && member.test(text.codePointAt(end))) {
            end += Character.charCount(text.codePointAt(end));
        }
        return end;
    }

    private @Nullable Token pass(int end) {
        cursor = end;
        spaced = true;
        return null;
    }

    private Token token(Kind kind, String spelling, int end) {
        return new Token(kind, spelling, cursor, end, spaced);
    }
}
