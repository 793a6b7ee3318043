package lateral.dsl.resolve;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import lateral.dsl.analysis.Origin;
import lateral.model.Field;
import lateral.model.Name;
import lateral.model.check.Code;
import lateral.model.check.Phrases;
import lateral.tables.TableCell;
import lateral.tables.WarehouseRow;

/** The name that a field gives, in the text or in a cell. */
record Mention(String name, Origin origin) {
    /** A second such field in the block is reported. */
    static <T extends Field> Optional<Mention> written(
            List<Field> block, Class<T> kind, Function<T, Name> nameOf, String keyword, FindingLog findings) {
        return only(block, kind, keyword, findings)
                .map(nameOf)
                .map(name -> new Mention(name.getText(), findings.origin(name)));
    }

    /** The field of a kind. A second one is reported. */
    static <T extends Field> Optional<T> only(List<Field> block, Class<T> kind, String keyword, FindingLog findings) {
        List<T> fields = block.stream().filter(kind::isInstance).map(kind::cast).toList();
        fields.stream()
                .skip(1)
                .forEach(again -> findings.add(
                        Code.DUPLICATE_FIELD,
                        findings.keyword(again),
                        Phrases.cite(keyword) + " is already given"
                                + findings.origin(fields.get(0)).onLine() + ". Remove one of the two."));
        return fields.stream().findFirst();
    }

    static Optional<Mention> listed(
            Optional<Sources.Loaded<Map<WarehouseRow.Field, TableCell<String>>>> row, WarehouseRow.Field column) {
        return row.flatMap(cells -> Optional.ofNullable(cells.content().get(column))
                .map(cell -> new Mention(cell.value(), cells.origin(cell.position()))));
    }
}
