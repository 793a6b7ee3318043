package lateral.tables.internal.grid;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lateral.tables.CellPosition;
import lateral.tables.Names;
import lateral.tables.TableProblem.Severity;
import lateral.tables.internal.Problems;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.TableLimits;
import lateral.tables.internal.Words;

/**
 * Stacks the rows of several files or sheets, matching their columns by header. The names of the files and sheets become
 * columns too, since they may be all that tells one year or store from another.
 */
public final class TableJoin {
    private static final Pattern WORD_BOUNDARY = Pattern.compile("(?<=[-_. ])|(?=[-_. ])");

    /** @param columns for each of its headers, the column of the joined table */
    private record JoinedPart(Optional<Path> file, String sheet, InputTable table, int[] rows, List<Integer> columns) {}

    /** A header may come twice in one part. */
    private record Header(String text, int occurrence) {}

    private final Vocabulary vocabulary;
    private final Problems problems;
    private final List<JoinedPart> parts = new ArrayList<>();
    private final List<String> headers = new ArrayList<>();
    private final Map<Header, Integer> columns = new HashMap<>();
    private final List<Runnable> misfits = new ArrayList<>();
    private Optional<Grid> firstMisfit = Optional.empty();
    private long cells;

    public TableJoin(Vocabulary vocabulary, Problems problems) {
        this.vocabulary = vocabulary;
        this.problems = problems;
    }

    public void add(Optional<Path> file, String sheet, Grid grid) {
        int header = grid.findHeader(vocabulary);
        boolean empty = header + 1 >= grid.rowCount();
        if (empty || vocabulary.score(grid.row(header)) == 0) {
            String name = Words.quote(sheet.isEmpty() ? fileName(file) : sheet);
            boolean data = !empty && grid.filledCells(header).size() > 1;
            misfits.add(() -> problems.add(
                    TableCode.TABLE_SHEET,
                    data ? Severity.WARNING : Severity.INFO,
                    Optional.empty(),
                    () -> "Passed over " + name + ", which has " + (empty ? "no rows." : "none of the columns.")));
            firstMisfit = firstMisfit.filter(first -> first.rowCount() > 1).or(() -> Optional.of(grid));
            return;
        }
        InputTable table = InputTable.of(grid, vocabulary, problems);
        Map<String, Integer> seen = new HashMap<>();
        List<Integer> places = new ArrayList<>();
        for (String text : table.headers()) {
            String plain = Names.normalize(text).toLowerCase(Locale.ROOT);
            places.add(columns.computeIfAbsent(new Header(plain, seen.merge(plain, 1, Integer::sum)), absent -> {
                headers.add(text);
                return headers.size() - 1;
            }));
        }
        int[] rows = Body.rows(table, List.of(), label -> false);
        cells += (long) rows.length * places.size();
        TableLimits.checkSize(cells, 0);
        parts.add(new JoinedPart(file, sheet, table, rows, places));
    }

    public InputTable table() {
        if (parts.isEmpty()) {
            // The reader of the kind can best say what the table lacks.
            return InputTable.of(firstMisfit.orElseThrow(), vocabulary, problems);
        }
        misfits.forEach(Runnable::run);
        Map<String, List<String>> origins = new LinkedHashMap<>();
        origins.put(
                "file",
                withoutCommonEnds(
                        parts.stream().map(part -> fileName(part.file())).toList()));
        origins.put("sheet", parts.stream().map(JoinedPart::sheet).toList());
        origins.keySet().removeIf(name -> columns.containsKey(new Header(name, 1)));
        origins.values().removeIf(names -> names.stream().allMatch(String::isEmpty));
        JoinedCells locator = new JoinedCells();
        char separator = parts.stream().allMatch(part -> part.table().isCommaSeparated()) ? ',' : Grid.NO_SEPARATOR;
        Grid grid = new Grid(separator, 0, locator, problems);
        Stream.concat(headers.stream(), origins.keySet().stream())
                .forEach(text -> grid.addCell(text, Grid.Content.TEXT));
        grid.endRow();
        for (int index = 0; index < parts.size(); index++) {
            JoinedPart part = parts.get(index);
            int[] own = IntStream.range(0, headers.size())
                    .map(part.columns()::indexOf)
                    .toArray();
            locator.add(new PartCells(
                    part.file(), part.table().positions(), part.table().headerRow(), part.rows(), own));
            Grid source = part.table().grid();
            for (int row : part.rows()) {
                for (int column : own) {
                    grid.addCell(
                            column < 0 ? "" : source.text(row, column),
                            column < 0 ? Grid.Content.ABSENT : source.content(row, column));
                }
                for (List<String> names : origins.values()) {
                    grid.addCell(names.get(index), Grid.Content.TEXT);
                }
                grid.endRow();
            }
        }
        return InputTable.joined(grid, headers.size(), vocabulary, problems);
    }

    private static String fileName(Optional<Path> file) {
        return file.map(path -> String.valueOf(path.getFileName())).orElse("");
    }

    /** What the column 'file' holds for each of some files. */
    public static List<String> distinguish(List<Path> files) {
        return withoutCommonEnds(
                files.stream().map(file -> fileName(Optional.of(file))).toList());
    }

    /** "2023" and "2024" for sales-2023.csv and sales-2024.csv. */
    private static List<String> withoutCommonEnds(List<String> names) {
        List<List<String>> words =
                names.stream().map(name -> List.of(WORD_BOUNDARY.split(name))).toList();
        int shortest = words.stream().mapToInt(List::size).min().orElseThrow();
        int start = sharedWords(words, shortest - 1, List::get);
        int end = sharedWords(words, shortest - 1 - start, (name, place) -> name.get(name.size() - 1 - place));
        return words.stream()
                .map(name -> String.join("", name.subList(start, name.size() - end)))
                .toList();
    }

    private static int sharedWords(List<List<String>> names, int most, BiFunction<List<String>, Integer, String> word) {
        return (int) IntStream.range(0, most)
                .takeWhile(place -> names.stream()
                                .map(name -> word.apply(name, place))
                                .distinct()
                                .count()
                        == 1)
                .count();
    }

    /** @param columns for each column of the joined table the part's own, or -1 */
    private record PartCells(Optional<Path> file, CellLocator cells, int headerRow, int[] rows, int[] columns) {
        boolean has(int column) {
            return column < columns.length && columns[column] >= 0;
        }

        CellPosition at(int row, int column) {
            return cells.at(row, has(column) ? columns[column] : 0).in(file);
        }
    }

    private static final class JoinedCells implements CellLocator {
        private final TreeMap<Integer, PartCells> byFirstRow = new TreeMap<>();
        private int nextRow = 1;

        void add(PartCells origin) {
            byFirstRow.put(nextRow, origin);
            nextRow += origin.rows().length;
        }

        @Override
        public CellPosition at(int row, int column) {
            if (row == 0) {
                PartCells first = byFirstRow.values().stream()
                        .filter(origin -> origin.has(column))
                        .findFirst()
                        .orElse(byFirstRow.get(1));
                return first.at(first.headerRow(), column);
            }
            int start = byFirstRow.floorKey(row);
            PartCells origin = byFirstRow.get(start);
            return origin.at(origin.rows()[row - start], column);
        }
    }
}
