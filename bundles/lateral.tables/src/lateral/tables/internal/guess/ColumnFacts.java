package lateral.tables.internal.guess;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lateral.tables.internal.grid.ColumnRole;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.periods.Dates;
import lateral.tables.internal.values.NumberReader;

/** What the headers and cells of a table's columns show, each found out once. */
public final class ColumnFacts {
    private static final int JUDGED_CELLS = 200;
    /** After a date, or as the fraction of a spreadsheet's count of days. */
    private static final Pattern TIME_OF_DAY = Pattern.compile("[ T,]+\\d\\d?[:h]\\d\\d.*|(?<=^\\d{5})[.,]\\d+$");

    private static final Pattern WHOLE = Pattern.compile("-?\\d+(?:[.,]00?)?");

    /** For each row a number, which it shares with the rows that are equal in some respect. */
    record Groups(int[] ids, int count) {
        /** Equal in both respects. */
        Groups and(Groups other) {
            Map<Long, Integer> pairs = new HashMap<>();
            int[] both = new int[ids.length];
            Arrays.setAll(
                    both,
                    row -> pairs.computeIfAbsent((long) ids[row] * other.count + other.ids[row], pair -> pairs.size()));
            return new Groups(both, pairs.size());
        }

        /** The share of rows whose group lies within one group of the other. */
        double shareWithin(Groups other) {
            int[] first = new int[count];
            BitSet spread = new BitSet();
            IntUnaryOperator place = row -> other.ids[row] + 1;
            for (int row = 0; row < ids.length; row++) {
                if (first[ids[row]] == 0) {
                    first[ids[row]] = place.applyAsInt(row);
                } else if (first[ids[row]] != place.applyAsInt(row)) {
                    spread.set(ids[row]);
                }
            }
            return Arrays.stream(ids).filter(id -> !spread.get(id)).count() / (double) ids.length;
        }
    }

    private final InputTable table;
    private final Map<Integer, ColumnRole> roles = new HashMap<>();
    private final Map<List<Integer>, Groups> groups = new HashMap<>();

    public ColumnFacts(InputTable table) {
        this.table = table;
    }

    public InputTable table() {
        return table;
    }

    int rows() {
        return table.rowsBelowHeader();
    }

    /** The columns that a model can name, and that pass a test. */
    public List<Integer> where(IntPredicate test) {
        return IntStream.range(0, table.width())
                .filter(column -> !header(column).isEmpty())
                .filter(test)
                .boxed()
                .toList();
    }

    String header(int column) {
        return table.header(column);
    }

    public List<String> headers(List<Integer> columns) {
        return columns.stream().map(table::header).toList();
    }

    public ColumnRole role(int column) {
        return roles.computeIfAbsent(column, first -> ColumnRole.of(header(column)));
    }

    public boolean says(int column, Clue... clues) {
        return Clue.anyIn(header(column), clues);
    }

    public boolean hasNumbers(int column) {
        List<String> sample = table.sample(column);
        return 2 * sample.stream().filter(NumberReader::isNumber).count() > sample.size();
    }

    boolean hasWholeNumbers(int column) {
        return table.column(column).limit(JUDGED_CELLS).allMatch(WHOLE.asMatchPredicate());
    }

    public boolean hasDates(int column) {
        return table.sample(column).stream().anyMatch(Dates::isDate);
    }

    /** How many different texts it has. */
    public int distinct(int column) {
        return by(List.of(column)).count();
    }

    /** The different texts of a key. */
    Stream<String> texts(List<Integer> columns) {
        return Arrays.stream(table.bodyRows())
                .mapToObj(row -> table.text(row, columns))
                .distinct();
    }

    Groups by(List<Integer> columns) {
        return groups.computeIfAbsent(columns, first -> group(columns, UnaryOperator.identity()));
    }

    /** By the period, in which a time of day makes no difference. */
    Groups byDay(List<Integer> periods) {
        return group(periods, label -> TIME_OF_DAY.matcher(label).replaceFirst(""));
    }

    private Groups group(List<Integer> columns, UnaryOperator<String> essence) {
        Map<String, Integer> byEssence = new HashMap<>();
        Map<String, Integer> byText = new HashMap<>();
        int[] ids = Arrays.stream(table.bodyRows())
                .map(row -> byText.computeIfAbsent(
                        table.text(row, columns),
                        text -> byEssence.computeIfAbsent(essence.apply(text), first -> byEssence.size())))
                .toArray();
        return new Groups(ids, byEssence.size());
    }
}
