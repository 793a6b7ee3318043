package lateral.tables.internal.grid;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lateral.tables.CellPosition;
import lateral.tables.TableCell;
import lateral.tables.internal.Problems;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.TableRefusal;
import lateral.tables.internal.Words;

/** The cells of a file, the row that is its header, and the problems found in it so far. */
public final class InputTable {

    private static final int SAMPLED_ROWS = 10;
    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#([A-Z/0]+[!?]|N/A|NV|#{2,})|Err:\\d+");

    private final Grid grid;
    private final int headerRow;
    private final int firstOrigin;
    private final List<String> headers;
    private final Vocabulary vocabulary;
    private final Problems problems;
    private final RowLedger ledger = new RowLedger(this);

    /** For a column that shows a label once for a run of rows, the row that each takes its text from. */
    private final Map<Integer, int[]> filledDown = new HashMap<>();

    private InputTable(Grid grid, int headerRow, int firstOrigin, Vocabulary vocabulary, Problems problems) {
        this.grid = grid;
        this.headerRow = headerRow;
        this.firstOrigin = firstOrigin;
        this.vocabulary = vocabulary;
        this.problems = problems;
        headers = grid.row(headerRow);
    }

    public static InputTable of(Grid grid, Vocabulary vocabulary, Problems problems) {
        if (grid.rowCount() == 0) {
            throw new TableRefusal(
                    TableCode.TABLE_EMPTY, "The table is empty. It needs a header and at least one row.");
        }
        InputTable table = new InputTable(grid, grid.findHeader(vocabulary), Integer.MAX_VALUE, vocabulary, problems);
        if (grid.rowCount() == 1 && vocabulary.score(table.headers) > 0) {
            throw table.noRows();
        }
        return table;
    }

    public static InputTable of(HeldRows rows, Problems problems) {
        InputTable table = new InputTable(rows.grid(problems), 0, Integer.MAX_VALUE, row -> 0, problems);
        if (table.rowsBelowHeader() == 0) {
            throw table.noRows();
        }
        return table;
    }

    static InputTable joined(Grid grid, int firstOrigin, Vocabulary vocabulary, Problems problems) {
        return new InputTable(grid, 0, firstOrigin, vocabulary, problems);
    }

    /** Whether a column was added to hold the name of each row's file or sheet. */
    public boolean isOrigin(int column) {
        return column >= firstOrigin;
    }

    /** Whether the rows above the header are no title, but a lesser header with numbers below it. */
    boolean followsAnotherTable() {
        return IntStream.range(1, headerRow)
                .anyMatch(row -> grid.filledCells(row - 1).size() > 1
                        && vocabulary.score(grid.row(row - 1)) > 0
                        && grid.filledCells(row).size() > 1
                        && grid.row(row).stream().anyMatch(Captions::startsWithDigit));
    }

    Grid grid() {
        return grid;
    }

    public RowLedger ledger() {
        return ledger;
    }

    /** Whether these are only some rows of a file, such as those of one product. */
    public boolean isPart() {
        return grid.isPart();
    }

    /** Whether these are one product's rows of a file in which rows without a product took the one above them. */
    public boolean hasFilledProducts() {
        return grid.hasFilledProducts();
    }

    /** The different texts of a column, with those that the rest of the file has if this is a part. */
    public Stream<String> textsInFile(int column) {
        return Stream.concat(
                        column(column), grid.textsElsewhere(column).stream().filter(text -> !text.isEmpty()))
                .distinct();
    }

    public Problems problems() {
        return problems;
    }

    public int headerRow() {
        return headerRow;
    }

    public List<String> headers() {
        return headers;
    }

    public String header(int column) {
        return column < headers.size() ? headers.get(column) : "";
    }

    /** The number of columns, those without a header at the end of a sheet's first row of data included. */
    public int width() {
        boolean open = grid.separator() == Grid.NO_SEPARATOR && headerRow + 1 < grid.rowCount();
        return Math.max(headers.size(), open ? grid.width(headerRow + 1) : 0);
    }

    public boolean isCommaSeparated() {
        return grid.separator() == ',';
    }

    public String text(int row, int column) {
        int[] sources = filledDown.isEmpty() ? null : filledDown.get(column);
        return grid.text(sources == null ? row : sources[row], column);
    }

    /** The cells of a key of several parts, joined by spaces. */
    public String text(int row, List<Integer> columns) {
        return columns.size() == 1
                ? text(row, columns.get(0))
                : joinKey(columns.stream().map(column -> text(row, column)).toList());
    }

    public static String joinKey(List<String> parts) {
        return parts.size() == 1
                ? parts.get(0)
                : parts.stream()
                        .map(Captions::withoutPointZero)
                        .collect(Collectors.joining(" "))
                        .strip();
    }

    /** From now on, an empty cell in one of these rows reads as the one above it. */
    public void fillDown(int column, int[] rows) {
        int[] sources = IntStream.range(0, grid.rowCount()).toArray();
        for (int index = 1; index < rows.length; index++) {
            sources[rows[index]] = grid.text(rows[index], column).isEmpty() ? sources[rows[index - 1]] : rows[index];
        }
        filledDown.put(column, sources);
    }

    /** The same table for a trial, whose problems nobody hears of. */
    public InputTable muted() {
        return reportingTo(problems.muted());
    }

    public InputTable reportingTo(Problems listener) {
        return new InputTable(grid, headerRow, firstOrigin, vocabulary, listener);
    }

    public char separator() {
        return grid.separator();
    }

    /** Numbers outside these rows that show the decimal mark of a column. */
    public List<String> decimalEvidence(int column) {
        return grid.decimalEvidence(column);
    }

    /** Dates outside these rows that show whether a column has the day or the month first. */
    public List<String> dateEvidence(int column) {
        return grid.dateEvidence(column);
    }

    public void copy(int row, RowCells cells) {
        cells.clear();
        for (int column = 0; column < grid.width(row); column++) {
            cells.add(text(row, column), content(row, column));
        }
    }

    public int rowsBelowHeader() {
        return grid.rowCount() - headerRow - 1;
    }

    public int[] bodyRows() {
        return IntStream.range(headerRow + 1, grid.rowCount()).toArray();
    }

    /** The cells below a header that are not empty. */
    public Stream<String> column(int column) {
        return IntStream.range(headerRow + 1, grid.rowCount())
                .mapToObj(row -> text(row, column))
                .filter(cell -> !cell.isEmpty());
    }

    /** The first cells below a header that are not empty, to judge by what a column holds. */
    public List<String> sample(int column) {
        return column(column).limit(SAMPLED_ROWS).toList();
    }

    public Grid.Content content(int row, int column) {
        return grid.content(row, column);
    }

    public CellLocator positions() {
        return grid.positions();
    }

    public CellPosition position(int row, int column) {
        return grid.positions().at(row, column);
    }

    public CellPosition headerPosition(int column) {
        return position(headerRow, column);
    }

    public <T> TableCell<T> cell(T value, int row, int column) {
        return new TableCell<>(value, position(row, column));
    }

    /** "line 4" or "row 4". */
    public String line(int row) {
        CellPosition start = position(row, 0);
        boolean severalSheets = firstOrigin < headers.size() && start.sheet().isPresent();
        return start.describeRow()
                + (severalSheets ? " of sheet " + Words.quote(start.sheet().get()) : "");
    }

    /** "line 4 under 'holding'" or "cell B4 of sheet 'Sites' under 'holding'". */
    public String place(int row, int column) {
        CellPosition position = position(row, column);
        boolean headed = !header(column).isEmpty();
        String place = position.sheet().isPresent() || !headed ? position.toString() : position.describeRow();
        return headed ? place + " under " + Words.quote(header(column)) : place;
    }

    /** "'12 kg' in line 4 under 'holding'". */
    public String describe(int row, int column) {
        return Words.quote(text(row, column)) + " in " + place(row, column);
    }

    /** The sentence that explains a cell in which a spreadsheet failed to compute a value. */
    public Optional<String> spreadsheetError(int row, int column) {
        String text = text(row, column);
        if (text.equals(Grid.UNCALCULATED)) {
            return Optional.of("The formula in " + place(row, column) + " was saved without its result."
                    + " Open the workbook in a spreadsheet program and save it again.");
        }
        return (text.startsWith("#") || text.startsWith("Err:"))
                        && SPREADSHEET_ERROR.matcher(text).matches()
                ? Optional.of(describe(row, column) + " is a spreadsheet's error, not a value. Mend the cell.")
                : Optional.empty();
    }

    /** The text of a cell that says what its row is about, or nothing after an error if it does not. */
    public Optional<String> label(int row, int column) {
        String text = text(row, column);
        Optional<String> fault = text.isEmpty() ? Optional.of(emptiness(row, column)) : spreadsheetError(row, column);
        fault.ifPresent(message -> problems.error(TableCode.TABLE_MISSING_VALUE, position(row, column), () -> message));
        return fault.isPresent() ? Optional.empty() : Optional.of(text);
    }

    public String emptiness(int row, int column) {
        return "There is no value in " + place(row, column) + ". Fill it in, or remove the row.";
    }

    public TableRefusal noRows() {
        return new TableRefusal(
                TableCode.TABLE_EMPTY,
                headerPosition(0),
                "The table has no rows below its header in " + line(headerRow) + ". Add its data.");
    }

    /** Refuses the table for what its header lacks, and shows the header. */
    public TableRefusal badHeader(String fault, String cure) {
        return new TableRefusal(
                TableCode.TABLE_HEADER,
                headerPosition(0),
                fault + " Its header, in " + line(headerRow) + ", has " + Words.list(grid.filledCells(headerRow)) + ". "
                        + cure);
    }
}
