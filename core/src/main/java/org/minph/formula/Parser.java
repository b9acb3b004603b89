package org.minph.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.minph.formula.Token.Kind;
import org.minph.model.Problem;

/** Reads the expressions of one text, be they formulas or the entries of a matrix, within one set of limits. */
public final class Parser {
    private static final int NESTING = 200;
    private static final int LONGEST_LEFT_SIDE = 64;
    private static final int WORK_PER_STEP = 1000;
    private static final List<Set<Doubt>> PRINTED_READINGS = List.of(
            Set.of(Doubt.FLATTENED_POWER),
            Set.of(Doubt.PRODUCT_AFTER_SLASH),
            Set.of(Doubt.FLATTENED_POWER, Doubt.PRODUCT_AFTER_SLASH));

    private final Tokenizer tokens;
    private final Arithmetic arithmetic = new Arithmetic();
    private final Map<String, Term> names = new HashMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private int depth;

    /** Starts at the beginning of a text. */
    public Parser(String text) {
        this.tokens = new Tokenizer(text);
    }

    /** Returns the tokens, for the grammar around the expressions. */
    public Tokenizer tokens() {
        return tokens;
    }

    /** Returns how doubtful spellings were read, a sentence each. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Gives a name a value for the expressions that follow, or with null takes it away. */
    public void define(String name, @Nullable Term value) {
        names.compute(name, (key, old) -> value);
    }

    /** Reads the whole text as one formula, with or without a left side such as {@code L(s) =}. */
    public Problem.Coefficients formula() {
        tokens.skip("\n");
        leftSide();
        int start = tokens.peek().start();
        Term term = expression(false);
        Token after = tokens.peek();
        tokens.skip("\n;,.");
        if (tokens.peek().kind() != Kind.END) {
            throw after.is("\n") ? tokens.peek().insteadOf("an operator") : after.insteadOf("an operator");
        }
        return term.transform(start);
    }

    /**
     * Takes what comes before a value, up to the last equals sign of the statement and past a head such as
     * {@code @(s)}. Returns the tokens before the first equals sign, or none.
     */
    public List<Token> leftSide() {
        List<Token> seen = new ArrayList<>();
        List<Token> left = List.of();
        int value = tokens.position();
        for (int open = 0;
                seen.size() < LONGEST_LEFT_SIDE && (open > 0 || !tokens.peek().endsStatement()); ) {
            Token token = tokens.next();
            open += token.nesting();
            if (open == 0 && token.is("=")) {
                left = left.isEmpty() ? List.copyOf(seen) : left;
                value = token.end();
            }
            seen.add(token);
        }
        tokens.seek(value);
        String head = "";
        for (int i = 0; i < 4; i++) {
            head += tokens.next().text() + " ";
            value = head.matches("((@|function) \\( [sz] \\)|lambda [sz] :|[sz] →) ") ? tokens.position() : value;
        }
        tokens.seek(value);
        return left;
    }

    /** Reads one expression. Where a spelling is doubtful, the only reading with total mass 1 is taken. */
    public Term expression(boolean inRow) {
        int start = tokens.position();
        Grammar plain = new Grammar(this, arithmetic, Set.of(), inRow);
        Term first = plain.expression();
        Map<Doubt, Integer> doubts = plain.doubts();
        if (doubts.isEmpty()) {
            return first;
        }
        Map<Set<Doubt>, Term> readings = new HashMap<>(Map.of(Set.of(), first));
        for (Set<Doubt> printed : PRINTED_READINGS) {
            if (doubts.keySet().containsAll(printed)) {
                tokens.seek(start);
                Term term = new Grammar(this, arithmetic, printed, inRow).expression();
                if (readings.values().stream().noneMatch(term::hasValueOf)) {
                    readings.put(printed, term);
                }
            }
        }
        if (readings.size() == 1) {
            return first;
        }
        readings.values().removeIf(term -> !term.hasUnitMass());
        if (readings.size() != 1) {
            Map.Entry<Doubt, Integer> doubt = doubts.entrySet().iterator().next();
            throw doubt.getKey().unresolved(doubt.getValue());
        }
        Map.Entry<Set<Doubt>, Term> chosen = readings.entrySet().iterator().next();
        doubts.keySet()
                .forEach(doubt -> warnings.add(doubt.warning(chosen.getKey().contains(doubt))));
        return chosen.getValue();
    }

    /** Reads one signed power, such as the factor before a matrix. */
    public Term factor() {
        return new Grammar(this, arithmetic, Set.of(), false).factor();
    }

    /** Runs one step of a recursive descent, within the limits on nesting and work. */
    public <T> T nested(Token place, Supplier<T> step) {
        arithmetic.spend(WORK_PER_STEP, place.start());
        if (depth > NESTING) {
            throw SyntaxException.pastLimit(place.start(), "the nesting", String.valueOf(NESTING));
        }
        depth++;
        try {
            return step.get();
        } finally {
            depth--;
        }
    }

    @Nullable
    Term lookUp(String name) {
        Term defined = names.get(name);
        return defined != null
                ? defined
                : switch (name) {
                    case "s", "z" -> new Term(Quotient.VARIABLE, Quotient.ZERO, name, 0);
                    case "i", "j", "I", "im", "imath" -> Term.IMAGINARY_UNIT;
                    default -> null;
                };
    }

    /** Takes the first letter of names written together, as in {@code 2is} or {@code s2}; other names are unknown. */
    Term firstLetter(Token token) {
        String name = token.text();
        Term first = lookUp(name.substring(0, 1));
        boolean known = name.chars()
                .allMatch(
                        c -> lookUp(Character.toString(c)) != null || (Character.isDigit(c) && name.matches("[sz].*")));
        if (first != null && known) {
            tokens.seekPastCharacter(token);
            return first;
        }
        String advice = switch (name) {
            case "t", "θ", "theta" ->
                "write the formula in s or z; for a moment generating function, put -s for " + name;
            case "e", "E", "exp", "Exp", "log", "Log" -> "only a rational transform has a representation";
            case "NaN", "nan", "NA", "Inf", "inf" -> "every number must be finite";
            default -> "only numbers, s, z, i and names that were given a number can be read";
        };
        throw new SyntaxException(token.start(), Token.quote(name) + " is unknown; " + advice + ".");
    }
}
