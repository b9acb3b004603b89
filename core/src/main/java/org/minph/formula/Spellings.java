package org.minph.formula;

import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The many ways in which programs and typesetters write the same few symbols. */
final class Spellings {
    static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";

    /** Symbols of several characters, the longest first. One that maps to itself is known only to be refused. */
    static final List<Map.Entry<String, String>> COMPOUNDS = List.of(
            Map.entry("%*%", "%*%"),
            Map.entry("%>%", "%>%"),
            Map.entry("...", "…"),
            Map.entry("<<-", "="),
            Map.entry("**", "^"),
            Map.entry(".^", "^"),
            Map.entry(".*", "*"),
            Map.entry("./", "/"),
            Map.entry(".'", "'"),
            Map.entry("//", "/"),
            Map.entry("<-", "="),
            Map.entry(":=", "="),
            Map.entry("==", "="),
            Map.entry("->", "→"),
            Map.entry("=>", "→"));

    /** LaTeX commands that are symbols; {@code ─} is a fraction bar. */
    static final Map<String, String> COMMANDS =
            Map.of("cdot", "*", "times", "*", "ast", "*", "div", "/", "over", "─", "dots", "…", "cdots", "…");

    /** LaTeX commands that change only the look. */
    static final Set<String> LAYOUT = Set.of(("left right big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr quad qquad "
                    + "displaystyle textstyle mathrm mathbf mathit mathcal mathsf boldsymbol bm vec rm bf text "
                    + "operatorname nonumber notag hline")
            .split(" "));

    private Spellings() {}

    /** Returns the plain form of a symbol of one character. */
    static String symbol(int character) {
        return switch (character) {
            case '−', '–', '—', '‐', '‑', '‒' -> "-";
            case '×', '·', '⋅', '∙', '∗', '•' -> "*";
            case '÷', '⁄', '∕' -> "/";
            case 'ˆ' -> "^";
            case '…', '⋯', '⋮', '⋱' -> "…";
            case '’', '′' -> "'";
            default -> plain(Character.toString(character));
        };
    }

    /** Turns italic, bold, raised and full-width characters into ordinary ones. */
    static String plain(String text) {
        return text.chars().allMatch(c -> c < 128)
                ? text
                : Normalizer.normalize(text, Normalizer.Form.NFKC).replace('−', '-');
    }

    /** Tells whether a character is white or invisible, and no line break. */
    static boolean isBlank(char character) {
        return character != '\n'
                && (Character.isWhitespace(character)
                        || Character.isSpaceChar(character)
                        || Character.getType(character) == Character.FORMAT);
    }
}
