package lateral.spark;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import lateral.dsl.Catalogue;
import lateral.dsl.analysis.TableKind;
import lateral.tables.PartedTable;
import lateral.tables.RowKeys;
import lateral.tables.TableFile;

/**
 * Some rows of a large table, in their order and under its header: either those of one product, or the table's outline.
 * That is the first row of each product, and of each warehouse in each period. A model that is loaded with the outline in place of the
 * table has the same products, periods and warehouses, in the same order.
 *
 * @param path as messages are to show it
 */
record TableExcerpt(TableKind kind, String path, RowKeys keys, PartedTable.Excerpt content) implements Serializable {
    TableFile asTable() {
        return content.asTable(Path.of(path));
    }

    List<List<String>> rows() {
        return content.rows();
    }

    TableExcerpt ofOneProduct(List<List<String>> own) {
        return new TableExcerpt(kind, path, keys, content.ofOneProduct(own));
    }

    static Map<TableKind, TableFile> byKind(List<TableExcerpt> tables) {
        return tables.stream().collect(Collectors.toMap(TableExcerpt::kind, TableExcerpt::asTable));
    }

    /** The readers number the rows that they are given, which are not the file's lines. So the row is quoted instead. */
    static String quotingRow(String message, Path file, int line, List<TableExcerpt> tables) {
        int index = line - 2;
        return tables.stream()
                .filter(table -> Path.of(table.path).equals(file)
                        && index >= 0
                        && index < table.rows().size())
                .findFirst()
                .map(table -> message.replaceAll("\\b[Ll]ine " + line + "\\b", "this row") + " The row: "
                        + String.join(
                                String.valueOf(table.keys.separator()),
                                table.rows().get(index)))
                .orElse(message);
    }

    /**
     * For each spelling in the table, the number of its product in the catalogue. As on the command line, a spelling that
     * is no product's name still fits the one product from which it differs only in case or in leading zeros.
     */
    Map<String, Integer> productNumbers(Catalogue catalogue) {
        Map<String, Integer> exact = new HashMap<>();
        Map<String, List<Integer>> loose = new HashMap<>();
        RowKeys nameOnly = new RowKeys(keys.separator(), List.of(), List.of(0), List.of(), List.of(), Map.of());
        for (String name : catalogue.products()) {
            loose.computeIfAbsent(nameOnly.productOf(List.of(name)), key -> new ArrayList<>())
                    .add(exact.size());
            exact.put(name, exact.size());
        }
        Map<String, Integer> numbers = new HashMap<>();
        for (List<String> row : rows()) {
            String spelling = spelling(keys, row);
            catalogue
                    .find(spelling)
                    .map(exact::get)
                    .or(() -> Optional.ofNullable(loose.get(keys.productOf(row)))
                            .filter(alike -> alike.size() == 1)
                            .map(alike -> alike.get(0)))
                    .ifPresent(number -> numbers.put(spelling, number));
        }
        return numbers;
    }

    /** The product of a row, as it is spelt there. */
    static String spelling(RowKeys keys, List<String> row) {
        return keys.product().stream().map(column -> row.get(column).strip()).collect(Collectors.joining(" "));
    }
}
