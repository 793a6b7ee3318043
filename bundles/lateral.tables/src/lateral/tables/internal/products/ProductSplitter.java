package lateral.tables.internal.products;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lateral.tables.CellPosition;
import lateral.tables.Names;
import lateral.tables.Omission;
import lateral.tables.RowAccount;
import lateral.tables.RowAccount.RowCount;
import lateral.tables.TableCell;
import lateral.tables.TableProblem.Severity;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.TableLimits;
import lateral.tables.internal.Words;
import lateral.tables.internal.files.TableStream;
import lateral.tables.internal.grid.Body;
import lateral.tables.internal.grid.Captions;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.grid.RowCells;
import lateral.tables.internal.kinds.ProductColumns;
import lateral.tables.internal.products.ProductSplit.Product;

/** Deals the rows of a table out to their products, in one pass. */
public final class ProductSplitter {

    /**
     * What else to do on the way.
     *
     * @param filledDown the columns in which an empty cell stands for the label above it
     * @param passing for some columns, the texts that a row must have to be kept
     * @param outlined keys, for each different value of which one row is set aside
     * @param units the columns of quantities
     */
    public record Rules(
            Set<Integer> filledDown,
            Map<Integer, Set<String>> passing,
            List<List<Integer>> outlined,
            List<Integer> units) {}

    private final TableStream stream;
    private final InputTable head;
    private final List<Integer> columns;
    private final Rules rules;
    private final RowCodec codec;
    private final KeyNumbers productKey;
    private final List<KeyNumbers> outlinedKeys;
    private final List<BitSet> outlined;
    private final int[] filledDown;
    private final int[] filtered;
    private final int[] texts;
    private final int[] above;
    private final Map<String, Product> products = new LinkedHashMap<>();
    private final List<Optional<PackedRows>> rowsByKey = new ArrayList<>();
    private final BitSet knownKeys = new BitSet();
    private final PackedRows outline = new PackedRows();
    private long cells;
    private final UnitColumns units;
    private final Map<Omission, RowCount> leftOut = new EnumMap<>(Omission.class);

    /** For each value of the second outlined key, those of the first that it comes with, by their numbers. */
    private final List<BitSet> pairs = new ArrayList<>();

    private final List<Map<Integer, String>> keyTexts = List.of(new HashMap<>(), new HashMap<>());

    /** @param columns those that name the product */
    public ProductSplitter(TableStream stream, List<Integer> columns, Rules rules) {
        this.stream = stream;
        this.columns = columns;
        this.rules = rules;
        head = stream.head();
        Set<Integer> keys = new HashSet<>(columns);
        keys.addAll(rules.filledDown());
        keys.addAll(rules.passing().keySet());
        rules.outlined().forEach(keys::addAll);
        codec = new RowCodec(stream, columns, keys, !Collections.disjoint(columns, rules.filledDown()));
        units = new UnitColumns(codec, rules.units());
        productKey = new KeyNumbers(columns);
        outlinedKeys = rules.outlined().stream().map(KeyNumbers::new).toList();
        outlined = rules.outlined().stream().map(key -> new BitSet()).toList();
        filledDown = rules.filledDown().stream().mapToInt(Integer::intValue).toArray();
        filtered = rules.passing().keySet().stream().mapToInt(Integer::intValue).toArray();
        texts = new int[head.headers().size()];
        above = new int[texts.length];
        Arrays.fill(above, -1);
    }

    /** Nothing if no row is left. */
    public Optional<ProductSplit> split() {
        head.problems().witness().uses(head, columns, ProductColumns.PRODUCT);
        Body.noteTitle(head);
        stream.forEachRow(this::add);
        List<Product> real = new ArrayList<>();
        for (Product product : products.values()) {
            product.rows().trim();
            if (isTotal(product.name())) {
                leftOut.merge(Omission.SUBTOTAL, product.rows().count(), RowCount::plus);
            } else {
                real.add(product);
            }
        }
        String header = columns.stream().map(head::header).collect(Collectors.joining(" + "));
        return real.isEmpty() ? Optional.empty() : Optional.of(new ProductSplit(codec, header, real, outline));
    }

    /** How many rows the filters left out. */
    public long failing() {
        return leftOut.getOrDefault(Omission.FILTERED, RowCount.ZERO).rows();
    }

    /** The rows that went to no product. */
    public RowAccount account() {
        return new RowAccount(RowCount.ZERO, leftOut);
    }

    /** For the text of each second outlined key, those of the first that some row has with it. */
    public Map<String, List<String>> pairs() {
        Map<String, List<String>> all = new LinkedHashMap<>();
        keyTexts.get(1)
                .forEach((number, text) -> all.put(
                        text,
                        pairs.get(number).stream()
                                .mapToObj(keyTexts.get(0)::get)
                                .toList()));
        return all;
    }

    private void leaveOut(RowCells row, Omission reason) {
        leftOut.merge(reason, new RowCount(1, units.of(row, texts)), RowCount::plus);
    }

    private void notePair() {
        int first = outlinedKeys.get(0).of(texts);
        int second = outlinedKeys.get(1).of(texts);
        while (pairs.size() <= second) {
            pairs.add(new BitSet());
        }
        if (!pairs.get(second).get(first)) {
            pairs.get(second).set(first);
            keyTexts.get(0).computeIfAbsent(first, absent -> keyText(0));
            keyTexts.get(1).computeIfAbsent(second, absent -> keyText(1));
        }
    }

    private String keyText(int key) {
        return InputTable.joinKey(
                rules.outlined().get(key).stream().map(this::text).toList());
    }

    private void add(RowCells row, int mark) {
        cells += row.width();
        TableLimits.checkCatalogue(cells);
        codec.number(row, texts);
        if (isBlank(row)) {
            return;
        }
        for (int column : filledDown) {
            texts[column] = above[column] >= 0 && text(column).isEmpty() ? above[column] : texts[column];
            above[column] = texts[column];
        }
        for (int column : filtered) {
            if (!rules.passing().get(column).contains(text(column))) {
                leaveOut(row, Omission.FILTERED);
                head.problems()
                        .witness()
                        .passesOverRow(() -> codec.position(row, mark, 0), Omission.FILTERED.sentence());
                return;
            }
        }
        Optional<PackedRows> rows = rowsOf(row, mark);
        if (rows.isPresent()) {
            codec.pack(row, texts, mark, rows.get());
            rows.get().count(units.of(row, texts));
            addToOutline(row, mark);
            if (outlinedKeys.size() > 1) {
                notePair();
            }
        } else if (name().isEmpty()) {
            leaveOut(row, Omission.NO_DATA);
            reportNameless(row, mark);
        }
    }

    /** A row with nothing but its product says nothing. */
    private boolean isBlank(RowCells row) {
        for (int column = Math.min(row.width(), texts.length) - 1; column >= 0; column--) {
            if ((texts[column] == TextPool.FULL || !text(column).isEmpty()) && !columns.contains(column)) {
                return false;
            }
        }
        return true;
    }

    private String text(int column) {
        return codec.text(column, texts[column]);
    }

    private String name() {
        return Names.normalize(columns.stream().map(this::text).collect(Collectors.joining(" ")));
    }

    /** Nothing for a row without a product, and for a repeated header. */
    private Optional<PackedRows> rowsOf(RowCells row, int mark) {
        int key = productKey.of(texts);
        if (!knownKeys.get(key)) {
            knownKeys.set(key);
            rowsByKey.addAll(Collections.nCopies(Math.max(0, key + 1 - rowsByKey.size()), Optional.empty()));
            String name = name();
            if (!name.isEmpty()
                    && !IntStream.range(0, texts.length)
                            .allMatch(column ->
                                    head.isOrigin(column) || row.text(column).equals(head.header(column)))) {
                Product product = products.computeIfAbsent(
                        name,
                        first -> new Product(
                                new TableCell<>(name, codec.position(row, mark, columns.get(0))), new PackedRows()));
                rowsByKey.set(key, Optional.of(product.rows()));
            }
        }
        return rowsByKey.get(key);
    }

    private void addToOutline(RowCells row, int mark) {
        int novel = 0;
        while (novel < outlined.size()
                && outlined.get(novel).get(outlinedKeys.get(novel).of(texts))) {
            novel++;
        }
        // A faulty row is its product's business alone.
        if (novel < outlined.size()
                && row.start(texts.length) == row.length()
                && rules.outlined().stream()
                        .flatMap(List::stream)
                        .map(this::text)
                        .noneMatch(text -> text.isEmpty()
                                || text.startsWith("#")
                                || Captions.isTotal(text)
                                || Captions.subjectOfTotal(text).isPresent())) {
            // Only one key is ticked off, so that a warehouse is not lost with a wrong date.
            outlined.get(novel).set(outlinedKeys.get(novel).of(texts));
            codec.pack(row, texts, mark, outline);
        }
    }

    private void reportNameless(RowCells row, int mark) {
        List<String> filled = IntStream.range(0, row.width())
                .mapToObj(row::text)
                .filter(text -> !text.isEmpty())
                .toList();
        boolean harmless =
                filled.size() == 1 || filled.stream().anyMatch(text -> Captions.isTotal(text, new Names(List.of())));
        CellPosition position = codec.position(row, mark, columns.get(0));
        head.problems()
                .add(
                        TableCode.TABLE_SKIPPED_ROW,
                        harmless ? Severity.INFO : Severity.WARNING,
                        Optional.of(position),
                        () -> "Passed over " + position.describeRow() + ", " + Words.quote(filled.get(0))
                                + ", which names no product.");
    }

    /** "Rolls total" is a subtotal beside "Rolls", but "Colgate Total" is a product. */
    private boolean isTotal(TableCell<String> name) {
        boolean total = Captions.isTotal(name.value())
                || Captions.subjectOfTotal(name.value())
                        .filter(products::containsKey)
                        .isPresent();
        if (total) {
            head.problems()
                    .note(
                            TableCode.TABLE_SKIPPED_ROW,
                            name.position(),
                            () -> "Passed over the rows of " + Words.quote(name.value()) + ", as totals.");
        }
        return total;
    }
}
