package lateral.tables.internal.products;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lateral.tables.CellPosition;
import lateral.tables.internal.IntList;
import lateral.tables.internal.Problems;
import lateral.tables.internal.files.TableStream;
import lateral.tables.internal.grid.Grid;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.grid.RowCells;
import lateral.tables.internal.periods.CalendarDays;
import lateral.tables.internal.values.NumberReader;

/**
 * Packs rows, and unpacks them into a table. A row is its mark, its width, and for each cell the number of its text, or
 * the text itself where a column has too many. The cells of the product are the same in all rows, and are left empty.
 */
final class RowCodec {
    private static final int MOST_TEXTS = 1 << 14;
    private static final int MOST_LABELS = 100;
    private static final Grid.Content[] CONTENTS = Grid.Content.values();

    private final List<String> headers;
    private final List<CellPosition> headerPositions;
    private final char separator;
    private final TableStream.Marks marks;
    private final boolean contents;
    private final boolean filledProducts;

    /** What the rest of the file shows about each column, if these rows were handed in. */
    private final List<List<String>> shown;

    private final boolean[] omitted;
    private final TextPool[] pools;
    private final Map<Integer, List<String>> evidence = new ConcurrentHashMap<>();
    private final Map<Integer, List<String>> labels = new ConcurrentHashMap<>();
    private final Map<Integer, List<String>> dates = new ConcurrentHashMap<>();

    /**
     * @param keys the columns whose texts must all have numbers
     * @param filledProducts whether rows without a product take the one above them
     */
    RowCodec(TableStream stream, List<Integer> product, Set<Integer> keys, boolean filledProducts) {
        this.filledProducts = filledProducts;
        InputTable head = stream.head();
        int width = head.headers().size();
        headers = head.headers();
        headerPositions =
                IntStream.range(0, width).mapToObj(head::headerPosition).toList();
        separator = head.separator();
        shown = IntStream.range(0, width)
                .mapToObj(column -> Stream.concat(
                                head.decimalEvidence(column).stream(), head.dateEvidence(column).stream())
                        .toList())
                .toList();
        marks = stream.marks();
        contents = stream.hasContents();
        omitted = new boolean[width];
        product.forEach(column -> omitted[column] = true);
        pools = new TextPool[width];
        Arrays.setAll(pools, column -> new TextPool(keys.contains(column) ? Integer.MAX_VALUE : MOST_TEXTS));
    }

    /** Finds the number of each cell's text. */
    void number(RowCells row, int[] numbers) {
        for (int column = 0; column < pools.length; column++) {
            numbers[column] = pools[column].number(row, column);
        }
    }

    String text(int column, int number) {
        return pools[column].texts().get(number);
    }

    void pack(RowCells row, int[] numbers, int mark, PackedRows rows) {
        rows.addMark(mark);
        rows.add(row.width());
        for (int column = 0; column < row.width(); column++) {
            if (!isOmitted(column)) {
                int number = column < pools.length ? numbers[column] : TextPool.FULL;
                rows.add(number + 1);
                if (number == TextPool.FULL) {
                    String text = row.text(column);
                    rows.add(text.length());
                    text.chars().forEach(rows::add);
                }
                if (contents) {
                    rows.add(row.content(column).ordinal());
                }
            }
        }
    }

    private boolean isOmitted(int column) {
        return column < omitted.length && omitted[column];
    }

    /** @param spellings the rows under each name of one product, which takes up room in each line */
    Grid unpack(List<ProductSplit.Product> spellings, Problems problems) {
        IntList rowMarks = new IntList();
        IntList firstCells = new IntList();
        IntList offsets = new IntList();
        Grid grid = new Grid(
                separator,
                0,
                (row, column) -> row == 0
                        ? headerPositions.get(Math.min(column, headerPositions.size() - 1))
                        : marks.at(
                                rowMarks.get(row - 1),
                                column,
                                offsets.get(Math.min(firstCells.get(row - 1) + column, firstCells.get(row) - 1))),
                problems);
        grid.setFilledProducts(filledProducts);
        grid.setDecimalEvidence(column -> witnesses(column, evidence, NumberReader::witnesses));
        grid.setPartOf(column -> column < pools.length && !isOmitted(column)
                ? witnesses(column, labels, this::withoutHeaders)
                : List.of());
        grid.setDateEvidence(column -> witnesses(column, dates, CalendarDays::witnesses));
        IntStream.range(0, headers.size())
                .forEach(column -> grid.addCell(isOmitted(column) ? "" : headers.get(column), Grid.Content.TEXT));
        grid.endRow();
        firstCells.add(0);
        int firstOmitted = IntStream.range(0, omitted.length)
                .filter(this::isOmitted)
                .findFirst()
                .orElse(-1);
        for (ProductSplit.Product spelling : spellings) {
            String product = spelling.name().value();
            int mark = 0;
            for (PackedRows.Cursor cursor = spelling.rows().new Cursor(); cursor.hasNext(); ) {
                mark += cursor.next();
                int width = cursor.next();
                int offset = 0;
                for (int column = 0; column < width; column++) {
                    String text = isOmitted(column) ? "" : unpackText(cursor, column);
                    grid.addCell(text, contents && !isOmitted(column) ? CONTENTS[cursor.next()] : Grid.Content.TEXT);
                    offsets.add(offset);
                    offset += column == firstOmitted ? product.length() + 1 : isOmitted(column) ? 0 : text.length() + 1;
                }
                grid.endRow();
                rowMarks.add(mark);
                firstCells.add(offsets.size());
            }
        }
        return grid;
    }

    private List<String> withoutHeaders(List<String> texts) {
        return texts.stream()
                .filter(text -> !headers.contains(text))
                .limit(MOST_LABELS)
                .toList();
    }

    private String unpackText(PackedRows.Cursor cursor, int column) {
        int number = cursor.next() - 1;
        if (number != TextPool.FULL) {
            return text(column, number);
        }
        char[] text = new char[cursor.next()];
        for (int at = 0; at < text.length; at++) {
            text[at] = (char) cursor.next();
        }
        return new String(text);
    }

    private List<String> witnesses(int column, Map<Integer, List<String>> known, UnaryOperator<List<String>> choice) {
        return column >= pools.length
                ? List.of()
                : known.computeIfAbsent(
                        column,
                        first -> choice.apply(Stream.concat(shown.get(column).stream(), pools[column].texts().stream())
                                .toList()));
    }

    CellPosition position(RowCells row, int mark, int column) {
        return marks.at(mark, column, row.start(column) + column);
    }
}
