package lateral.tables.internal.stock;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lateral.tables.TableCure;
import lateral.tables.TableFile;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.Words;
import lateral.tables.internal.grid.Captions;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.kinds.Columns;
import lateral.tables.internal.rows.RowState;
import lateral.tables.internal.values.NumberReader;

/** What is still to come of each order: the open quantity if the export has one, or else what was ordered less what was received. */
final class OpenQuantities {
    private static final String QUANTITY = "quantity";
    private static final String RECEIVED = "received";
    private static final Pattern OPEN = Pattern.compile(
            ".*(?:open|outstanding|remain|pending|balance|unreceived|undelivered|tobe(?:deliv|receiv)|toreceive|offen|restmenge|reliquat|restant|pendiente).*|rest|qtydue|dueqty|quantitydue");
    private static final Pattern HAS_COME = Pattern.compile(
            ".*(?:received|rcvd|recvd|receipted|delivered|geliefert|erhalten|reçu|livré|recibid|ricevut|ontvangen).*|gr(?:qty|quantity)|wemenge");
    private static final Pattern NO_QUANTITY =
            Pattern.compile(".*(?:value|amount|cost|price|date|days|percent|wert|betrag|datum|opening).*");

    private static final int JUDGED_TEXTS = 10;

    private final ExportRows export;
    private final InputTable table;
    private final int column;
    private final Optional<Integer> received;

    OpenQuantities(ExportRows export) {
        this.export = export;
        table = export.table();
        column = column(table, export.columns(), export.file())
                .orElseGet(() -> export.columns().require(ExportKind.QUANTITY));
        export.claim(QUANTITY, other -> other == column);
        boolean open = holds(table, column, OPEN);
        boolean named = export.isNamed(QUANTITY);
        received = export.column(RECEIVED, other -> !open && !named && holds(table, other, HAS_COME));
        if (!open && received.isEmpty()) {
            export.claim("not used", other -> holds(table, other, OPEN) || holds(table, other, HAS_COME))
                    .ifPresent(this::reportUnused);
        }
        received.filter(other -> !export.isNamed(RECEIVED))
                .ifPresent(other -> table.problems()
                        .note(
                                TableCode.TABLE_OTHER_QUANTITY,
                                table.headerPosition(other),
                                () -> "What stands under " + Words.quote(table.header(other)) + " was taken off "
                                        + Words.quote(table.header(column)) + "."));
    }

    /** The one that the model names, or else that of the open quantity, or else that of any. */
    static Optional<Integer> column(InputTable table, Columns columns, TableFile file) {
        return columns.unused()
                .boxed()
                .filter(other -> file.columns(QUANTITY).isEmpty()
                        && file.columns(RECEIVED).isEmpty()
                        && holds(table, other, OPEN))
                .findFirst()
                .filter(other -> columns.find(ExportKind.QUANTITY)
                        .filter(usual -> holds(table, usual, OPEN))
                        .isEmpty())
                .or(() -> columns.find(ExportKind.QUANTITY));
    }

    private static boolean holds(InputTable table, int column, Pattern meaning) {
        String header = table.header(column);
        String key = Captions.key(header);
        if (!meaning.matcher(key).matches()) {
            return false;
        }
        List<String> texts = table.textsInFile(column).limit(JUDGED_TEXTS).toList();
        // Ones and zeros under "Open" or "Received" say yes and no.
        boolean flags = (RowState.OPEN.is(header) || RowState.NOT_OPEN.is(header))
                && texts.contains("1")
                && Set.of("0", "1").containsAll(texts);
        return !flags
                && !NO_QUANTITY.matcher(key).matches()
                && !header.contains("%")
                && (meaning == OPEN || !OPEN.matcher(key).matches())
                && (texts.isEmpty() ? meaning == HAS_COME : texts.stream().anyMatch(NumberReader::isNumber));
    }

    private void reportUnused(int other) {
        TableCure cure = TableCure.option(holds(table, other, OPEN) ? QUANTITY : RECEIVED, table.header(other));
        TableCure asItIs = TableCure.option(ExportRows.SUMMED, table.header(other));
        table.problems()
                .advise(
                        TableCode.TABLE_OTHER_QUANTITY,
                        table.headerPosition(other),
                        "All of " + Words.quote(table.header(column))
                                + " counts as still to come, although the table also has "
                                + Words.quote(table.header(other)) + ". Write " + cure + ", or " + asItIs
                                + " if that column does not matter.",
                        cure,
                        asItIs);
    }

    boolean isOpen() {
        return holds(table, column, OPEN);
    }

    /** Whether what has been received is no part of it. */
    boolean isNet() {
        return received.isPresent() || isOpen();
    }

    int column() {
        return column;
    }

    /** NaN after an error. A supplier may have sent more than was ordered. */
    IntToDoubleFunction reader(InputTable reportingTo) {
        NumberReader numbers = new NumberReader(
                reportingTo,
                export.rows(),
                Stream.concat(Stream.of(column), received.stream()).toList());
        return row -> {
            double ordered = numbers.read(row, column);
            double come = received.filter(
                            other -> !table.text(row, other).isEmpty() && !NumberReader.isDash(table.text(row, other)))
                    .map(other -> numbers.read(row, other))
                    .orElse(0.0);
            return come == 0 ? ordered : Math.max(0, ordered - come);
        };
    }
}
