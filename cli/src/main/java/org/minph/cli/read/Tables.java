package org.minph.cli.read;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.minph.cli.read.Cells.Cell;
import org.minph.formula.SyntaxException;
import org.minph.formula.Token;
import org.minph.formula.Tokenizer;
import org.minph.model.ExactNumber;

/** Collects rows of numbers, as programs print them and spreadsheets save them, into blocks under their headings. */
final class Tables {
    private static final int LONGEST_HEADING = 200;
    private static final Pattern COLUMNS = Pattern.compile("(?:Columns? |\\[,\\h*)(\\d+)(?:]| through | and |:|$).*");
    private static final Pattern COMMON_FACTOR = Pattern.compile("(\\d[\\d.]{0,20}(?:[eE][-+]?\\d{1,3})?)\\h*\\*");
    private static final Pattern R_ELEMENT = Pattern.compile("\\[\\[\\d+]]|\\[\\d+] +(?:\"|TRUE|FALSE).*");
    private static final Pattern SPARSE_ENTRY = Pattern.compile("\\(\\d+, ?\\d+\\)\\h+(?:-> )?-?\\d.*");
    private static final Pattern NAME =
            Pattern.compile("(?:Slot |print\\(|disp\\()?\\W*?([\\p{L}\\w.$@]+)[)\":;,\\h]*");
    private static final Pattern BAD_NUMBER =
            Pattern.compile("[-+]?(?:NaN|nan|NA|Inf|inf)|#[A-Z/0]+[!?]?|…|⋮|\\.\\.\\.");

    private final String text;
    private final Workspace workspace;
    private final Cells cells;
    private Block block = new Block("", false, 0);

    Tables(String text, Workspace workspace) {
        this.text = text;
        this.workspace = workspace;
        this.cells = new Cells(text);
    }

    /** Tells whether a stretch of text holds several numbers and nothing else. */
    boolean isRow(int from, int to) {
        List<Cell> row = filled(cells.split(from, to));
        return row.size() > 1 && row.stream().allMatch(cell -> cell.number() != null);
    }

    /** Takes a line if it is a row of numbers, or a line that a program prints around such rows. */
    boolean acceptRow(int from, int to) {
        if (acceptLayout(line(from, to), from)) {
            return true;
        }
        List<Cell> all = cells.split(from, to);
        List<Cell> row = filled(all);
        int first = (int) row.stream().takeWhile(cell -> cell.number() == null).count();
        List<Cell> numbers = row.stream()
                .skip(first)
                .takeWhile(cell -> cell.number() != null)
                .toList();
        String label = row.stream().limit(first).map(Cell::text).collect(Collectors.joining(" "));
        if (numbers.isEmpty() || !isLabel(label, numbers.size())) {
            return false;
        }
        if (first + numbers.size() < row.size()) {
            return false;
        }
        for (Cell cell : all.subList(all.indexOf(numbers.get(0)), all.indexOf(numbers.get(numbers.size() - 1)))) {
            if (cell.text().isEmpty()) {
                throw new SyntaxException(cell.offset(), "this cell is empty; write 0 for no rate.");
            }
        }
        if (label.length() > 1 && Role.isNamedBy(label) && !block.continues(label)) {
            start(label, from);
        } else if (label.equals("[1]") || (!label.isEmpty() && block.endsBeforeLabels())) {
            start("", from);
        }
        workspace.count(numbers.size(), from);
        block.add(
                label,
                numbers.stream().map(Cell::number).filter(Objects::nonNull).toList(),
                from);
        return true;
    }

    /** A label is no code, and before a single number it must tell that from prose such as "order 3". */
    private boolean isLabel(String label, int numbers) {
        if (label.isEmpty() || label.matches("\\[ *\\d+,?]")) {
            return true;
        }
        if (label.length() > LONGEST_HEADING
                || !label.matches("[\\p{L}\\p{M}\\d_][^=]*")
                || label.matches(".*[-+*/^,(\\[{]")) {
            return false;
        }
        long open = label.chars()
                .map(c -> "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0)
                .sum();
        return open == 0 && (numbers > 1 || (!label.contains(" ") && Role.isNamedBy(label)) || block.expects(label));
    }

    private boolean acceptLayout(String line, int at) {
        Matcher match = COLUMNS.matcher(line);
        if (match.matches()) {
            if (match.group(1).equals("1")) {
                start("", at);
            } else {
                block.continueColumns();
            }
            return true;
        }
        if (match.usePattern(COMMON_FACTOR).matches() && match.group(1).matches("1(\\.0*)?[eE].*|10*")) {
            block.scale(ExactNumber.parse(match.group(1)), match.group(1));
            return true;
        }
        if (match.usePattern(SPARSE_ENTRY).matches()) {
            throw new SyntaxException(at, "this lists a sparse matrix; print full(A) instead.");
        }
        if (match.usePattern(R_ELEMENT).matches()) {
            start("", at);
            return true;
        }
        return false;
    }

    /** Takes a line that is no row and no literal: a name, a title or prose, unless it is a row with a bad cell. */
    void heading(int from, int to) {
        List<Cell> row = filled(cells.split(from, to));
        long numbers = row.stream().filter(cell -> cell.number() != null).count();
        for (Cell cell : row) {
            boolean stray =
                    cell.number() == null && !cell.equals(row.get(0)) && numbers >= 2 && numbers >= row.size() - 2;
            boolean numeric = row.get(0).number() != null || numbers == row.size() - 2L;
            if ((stray && numeric && !line(from, to).matches(".*([/()^]|\\d ?[x×] ?\\d).*"))
                    || (numbers > 0 && BAD_NUMBER.matcher(cell.text()).matches())) {
                throw new Tokenizer(cell.text()).peek().is("…")
                        ? new Tokenizer(cell.text())
                                .peek()
                                .insteadOf("a number")
                                .at(cell.offset())
                        : new SyntaxException(cell.offset(), Token.quote(cell.text()) + " is not a number.");
            }
        }
        String line = line(from, to);
        Matcher name = NAME.matcher(line);
        if (name.matches() && !(block.hasLabels() && text.charAt(from) == ' ')) {
            start(name.group(1).replaceAll("[$@]", ".").replaceFirst("^\\.", ""), from);
        } else if (Role.isNamedBy(line)
                && (row.size() == 1 || line.contains(" "))
                && block.name().isEmpty() == block.isEmpty()) {
            start(line, from);
        } else {
            block.header();
        }
    }

    /** Starts the block of a variable, as after MATLAB's {@code A =}. */
    void name(String variable, int at) {
        if (variable.equals("ans")) {
            start("", at);
        } else {
            close();
            block = new Block(variable, true, at);
        }
    }

    /** Closes the block; if it was only a name, returns that for the value that follows. */
    Item takeName() {
        Item name = block.isEmpty() ? block.item(Grid.of(List.of())) : Item.unnamed(Grid.of(List.of()), 0);
        close();
        return name;
    }

    void gap() {
        block.gap();
    }

    void close() {
        for (Item item : block.items()) {
            // A program echoes an assignment with fewer digits than were typed.
            List<Item> earlier = workspace.items();
            Item last = earlier.isEmpty() ? item : earlier.get(earlier.size() - 1);
            if (!(last.offset() < item.offset() && item.variable() && isEcho(last, item))) {
                workspace.add(item);
            }
        }
        block = new Block("", false, 0);
    }

    private boolean isEcho(Item typed, Item printed) {
        Item source = workspace.variable(printed.name()).orElse(typed);
        if (!source.name().equals(printed.name()) || !(source.value() instanceof Grid exact)) {
            return false;
        }
        List<ExactNumber> a = exact.entries();
        List<ExactNumber> b = printed.grid().entries();
        double scale =
                a.stream().mapToDouble(x -> Math.abs(x.doubleValue())).max().orElse(0);
        return a.size() == b.size()
                && IntStream.range(0, a.size())
                        .allMatch(
                                i -> Math.abs(a.get(i).doubleValue() - b.get(i).doubleValue()) <= 1e-3 * scale);
    }

    /** Starts a block; one that has no rows yet keeps a name that says more. */
    private void start(String name, int at) {
        if (!block.isEmpty() || (!name.isEmpty() && !block.isVariable())) {
            close();
            block = new Block(name, false, at);
        }
    }

    private String line(int from, int to) {
        return text.substring(from, Math.min(to, from + LONGEST_HEADING)).replaceAll("^\\h+|\\h+$", "");
    }

    private static List<Cell> filled(List<Cell> cells) {
        return cells.stream().filter(cell -> !cell.text().isEmpty()).toList();
    }
}
