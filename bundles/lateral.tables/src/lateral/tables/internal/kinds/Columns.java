package lateral.tables.internal.kinds;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lateral.tables.Names;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.TableRefusal;
import lateral.tables.internal.Words;
import lateral.tables.internal.grid.Captions;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.grid.Vocabulary;

/** Finds the known columns of a table by their headers, in any order and spelling. */
final class Columns {
    private final InputTable table;
    private final List<Heading> headings;
    private final List<String> keys;
    private final Map<Heading, Integer> found = new HashMap<>();

    Columns(InputTable table, List<Heading> headings) {
        this.table = table;
        this.headings = headings;
        keys = table.headers().stream().map(Captions::key).toList();
        for (Heading heading : headings) {
            heading.keys().stream().filter(keys::contains).findFirst().ifPresent(key -> {
                if (keys.indexOf(key) != keys.lastIndexOf(key)) {
                    throw twice(table, keys.indexOf(key), keys.lastIndexOf(key));
                }
                found.put(heading, keys.indexOf(key));
            });
        }
    }

    static Vocabulary vocabulary(List<Heading> headings) {
        return row -> {
            Set<String> present = row.stream().map(Captions::key).collect(Collectors.toSet());
            return (int) headings.stream()
                    .filter(heading -> heading.keys().stream().anyMatch(present::contains))
                    .count();
        };
    }

    static TableRefusal twice(InputTable table, int first, int second) {
        return new TableRefusal(
                TableCode.TABLE_DUPLICATE,
                table.headerPosition(second),
                "The column " + Words.quote(table.header(second)) + " comes twice, at " + table.headerPosition(first)
                        + " and at " + table.headerPosition(second) + ". Remove or rename one.");
    }

    Optional<Integer> find(Heading heading) {
        return Optional.ofNullable(found.get(heading));
    }

    int require(Heading heading) {
        String name = Words.quote(heading.name());
        return find(heading)
                .orElseThrow(() -> table.badHeader(
                        "The table has no column " + name + ".",
                        unused().filter(column -> resembles(column, heading))
                                .mapToObj(column ->
                                        "If " + Words.quote(table.header(column)) + " is meant, call it " + name + ".")
                                .findFirst()
                                .orElse("Add the column, or rename the one that is meant.")));
    }

    /** Where columns are optional, a misspelt one would otherwise give way to a default unnoticed. */
    void reportUnused() {
        unused().forEach(column -> {
            String passed = "The column " + Words.quote(table.header(column)) + " is not used.";
            Optional<String> meant = headings.stream()
                    .filter(heading -> !found.containsKey(heading) && resembles(column, heading))
                    .map(Heading::name)
                    .findFirst();
            if (meant.isPresent()) {
                table.problems()
                        .warning(
                                TableCode.TABLE_EXTRA_COLUMN,
                                table.headerPosition(column),
                                () -> passed + Words.suggest(meant));
            } else {
                table.problems().note(TableCode.TABLE_EXTRA_COLUMN, table.headerPosition(column), () -> passed);
            }
        });
    }

    private IntStream unused() {
        return IntStream.range(0, keys.size())
                .filter(column -> !keys.get(column).isEmpty() && !found.containsValue(column));
    }

    private boolean resembles(int column, Heading heading) {
        String key = keys.get(column);
        return key.contains(heading.keys().get(0))
                || new Names(heading.keys()).nearest(key).isPresent();
    }
}
