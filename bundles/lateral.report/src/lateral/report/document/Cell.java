package lateral.report.document;

import lateral.report.internal.Numbers;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** A table's value, which knows how it reads and how it sorts: blanks first, then numbers, then text. */
public sealed interface Cell extends Comparable<Cell> {
    Cell BLANK = new Textual("");

    /** With at least two decimals, and more for a small amount. */
    static Cell cost(double value) {
        return new Amount(value, Numbers.costDecimals(value));
    }

    /** Without decimals if it is whole. */
    static Cell quantity(double value) {
        return new Amount(value, Numbers.quantityDecimals(value));
    }

    /** As a reader sees it, whatever the locale. */
    String text();

    @Override
    @NonNullByDefault({})
    default int compareTo(Cell other) {
        if (this instanceof Numeric mine && other instanceof Numeric theirs) {
            return Double.compare(mine.value(), theirs.value());
        }
        int byKind = Integer.compare(rank(this), rank(other));
        return byKind != 0 ? byKind : Numbers.compareNaturally(text(), other.text());
    }

    private static int rank(Cell cell) {
        if (cell instanceof Textual words) {
            return words.text().isEmpty() ? 0 : 2;
        }
        return 1;
    }

    /** A name or other words. "Store 2" sorts before "Store 10". */
    record Textual(String text) implements Cell {}

    /** A cell with an unrounded value behind its text. */
    sealed interface Numeric extends Cell {
        double value();
    }

    /** A quantity or a cost. */
    record Amount(double value, int decimals) implements Numeric {
        @Override
        public String text() {
            return Numbers.fixed(value, decimals);
        }
    }

    /** A fraction, shown as a percentage. */
    record Share(double value) implements Numeric {
        @Override
        public String text() {
            return Numbers.percent(value);
        }
    }
}
