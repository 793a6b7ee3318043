package lateral.tables.internal.stock;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Stream;
import lateral.tables.TableCure;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.Words;
import lateral.tables.internal.grid.ColumnRole;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.rows.ItemTotals;
import lateral.tables.internal.rows.RowState;
import lateral.tables.internal.values.Flags;
import lateral.tables.internal.values.NumberReader;

/**
 * A column that says whether a row counts: a status such as "Cancelled", or yes and no under a header such as "Blocked".
 *
 * @param texts all that the file has in it
 * @param bad those of the rows that are left out
 * @param unclear those of the rows that count although they are not known to be good
 */
record StateColumn(ExportKind kind, String header, List<String> texts, List<String> bad, List<String> unclear) {
    static final int MOST_STATES = 30;

    static Optional<StateColumn> of(ExportKind kind, String header, List<String> texts) {
        if (texts.isEmpty() || texts.size() > MOST_STATES) {
            return Optional.empty();
        }
        if (texts.stream().allMatch(text -> flag(text).isPresent())
                && (kind.bad.isIn(header)
                        || kind.good.is(header)
                                && (kind == ExportKind.ORDERS || texts.stream().noneMatch(NumberReader::isNumber)))) {
            int badFlag = kind.bad.isIn(header) ? 1 : 0;
            return Optional.of(new StateColumn(
                    kind,
                    header,
                    texts,
                    texts.stream()
                            .filter(text -> flag(text).getAsInt() == badFlag)
                            .toList(),
                    List.of()));
        }
        // A supplier or a remark may have such a word too, so under other headers it must stand alone.
        Predicate<String> isBad = RowState.isHeaderOfKinds(header)
                ? kind.bad::isIn
                : text -> kind.bad.is(text) && text.chars().noneMatch(Character::isDigit);
        List<String> bad = texts.stream().filter(isBad).toList();
        List<String> unclear = !RowState.isHeader(header) || texts.size() == 1 || isAddress(header, texts, kind)
                ? List.of()
                : texts.stream()
                        .filter(text -> !bad.contains(text)
                                && !kind.good.isIn(text)
                                && !ItemTotals.mayBeTotal(text)
                                && !(kind == ExportKind.ORDERS && RowState.isQualified(text)))
                        .toList();
        return Optional.of(new StateColumn(kind, header, texts, bad, unclear))
                .filter(found -> !bad.isEmpty() || !unclear.isEmpty());
    }

    /** A "State" may as well be part of an address. */
    private static boolean isAddress(String header, List<String> texts, ExportKind kind) {
        return ColumnRole.of(header) == ColumnRole.AREA
                && texts.stream().noneMatch(text -> kind.good.isIn(text) || kind.bad.isIn(text));
    }

    private static OptionalInt flag(String text) {
        return text.matches("[01]") ? OptionalInt.of(Integer.parseInt(text)) : Flags.of(text);
    }

    boolean isBad(String text) {
        return bad.contains(text);
    }

    void report(InputTable table, int column, int[] rows) {
        TableCure all = TableCure.option(ExportRows.SUMMED, header);
        TableCure filter = TableCure.where(
                header,
                false,
                Stream.concat(
                                bad.stream(),
                                bad.isEmpty()
                                        ? unclear.stream().skip(unclear.size() == texts.size() ? 1 : 0)
                                        : Stream.empty())
                        .toList());
        OptionalInt first = Arrays.stream(rows)
                .filter(row -> isBad(table.text(row, column)))
                .findFirst();
        OptionalInt doubtful = Arrays.stream(rows)
                .filter(row -> unclear.contains(table.text(row, column)))
                .findFirst();
        if (first.isPresent()) {
            table.problems()
                    .advise(
                            TableCode.TABLE_ROW_STATE,
                            table.position(first.getAsInt(), column),
                            "Left out the rows with " + Words.list(bad) + " under " + Words.quote(header) + ", first "
                                    + table.line(first.getAsInt()) + ", as "
                                    + kind.omission.label() + "."
                                    + (unclear.isEmpty() ? "" : " Those with " + Words.list(unclear) + " count.")
                                    + " To confirm that, write " + filter + ". To count all, add the option " + all
                                    + ".",
                            filter,
                            all);
        } else if (doubtful.isPresent()) {
            table.problems()
                    .advise(
                            TableCode.TABLE_ROW_STATE,
                            table.position(doubtful.getAsInt(), column),
                            "The rows with " + Words.list(unclear) + " under " + Words.quote(header) + " count as "
                                    + kind.noun + ". If some should not, leave them out, as with " + filter
                                    + ". If all count, add the option " + all + ".",
                            all);
        }
    }
}
