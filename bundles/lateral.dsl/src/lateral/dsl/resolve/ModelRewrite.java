package lateral.dsl.resolve;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import lateral.core.Progress;
import lateral.dsl.analysis.ModelTables;
import lateral.dsl.syntax.Fix;
import lateral.dsl.syntax.ModelParser;
import lateral.dsl.syntax.Spelling;
import lateral.dsl.syntax.Token;
import lateral.dsl.syntax.Tokens;
import lateral.model.Defaults;
import lateral.model.Element;
import lateral.model.Field;
import lateral.model.InvPackage;
import lateral.model.Statement;
import lateral.model.WarehouseBlock;
import lateral.tables.Lines;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Puts statements and fields into a model's text, and leaves the rest as it is written. Each change gives a new one. */
public final class ModelRewrite {
    /** A statement is known by its first few words. */
    private static final int HEAD = 3;

    private final FindingLog parsed;

    public ModelRewrite(String text) {
        Lines lines = new Lines(text);
        parsed = new FindingLog(
                Path.of(""),
                text,
                lines,
                ModelParser.parse(text, lines, Progress.NONE).model());
    }

    public String text() {
        return parsed.text();
    }

    /** @param head how a statement starts, such as {@code forecast auto} or {@code products from "} */
    public boolean has(String head) {
        return find(head).isPresent();
    }

    /** In place of the first statement with that head, or else below the last that reads a table. */
    public ModelRewrite put(String head, String statement) {
        List<String> lines = statement.lines().toList();
        return apply(find(head)
                .map(old -> replace(old, String.join(parsed.lines().separator(), lines)))
                .or(() -> ModelTables.sources(parsed.model()).stream()
                        .reduce((earlier, later) -> later)
                        .map(last -> new Edits(parsed).addAfter("", (Statement) last.eContainer(), lines)))
                .orElseGet(() -> atEnd(lines)));
    }

    /**
     * A field as it is written, such as "leadtime 2 weeks".
     *
     * @param warehouse the one whose block is meant; none for the defaults
     */
    public Optional<String> field(Optional<String> warehouse, String keyword) {
        return fieldIn(blocks(warehouse), keyword).map(this::source);
    }

    /** In place of the field with the same keyword, or else at the end of the block, which is made if need be. */
    public ModelRewrite set(Optional<String> warehouse, String field) {
        List<Statement> blocks = blocks(warehouse);
        String opening =
                warehouse.map(name -> "warehouse " + Spelling.name(name)).orElse("defaults");
        return apply(fieldIn(blocks, field.split(" ")[0])
                .map(old -> replace(old, field))
                .or(() -> blocks.stream()
                        // A comment would swallow a brace on its line.
                        .filter(block -> !field.contains("//") || source(block).matches("(?s).*\\R\\h*}"))
                        .findFirst()
                        .map(block -> new Edits(parsed).addInside("", block, List.of(field))))
                .orElseGet(() -> atEnd(List.of(opening + " {", "  " + field, "}"))));
    }

    ModelRewrite append(List<String> lines) {
        return apply(atEnd(lines));
    }

    private Optional<Statement> find(String head) {
        return parsed.model().getStatements().stream()
                .filter(statement -> Tokens.of(source(statement)).stream()
                        .filter(token -> token.kind() != Token.Kind.COMMENT)
                        .limit(HEAD)
                        .map(Token::text)
                        .collect(Collectors.joining(" "))
                        .startsWith(head))
                .findFirst();
    }

    private List<Statement> blocks(Optional<String> warehouse) {
        return parsed.model().getStatements().stream()
                .filter(statement -> statement instanceof WarehouseBlock block
                        ? warehouse.equals(Optional.of(block.getName().getText()))
                        : statement instanceof Defaults && warehouse.isEmpty())
                .toList();
    }

    private Optional<Field> fieldIn(List<Statement> blocks, String keyword) {
        return blocks.stream()
                .flatMap(block ->
                        EcoreUtil.<Field>getObjectsByType(block.eContents(), InvPackage.Literals.FIELD).stream())
                .filter(field -> source(field).startsWith(keyword))
                .findFirst();
    }

    private String source(Element element) {
        return text().substring(element.getOffset(), element.getOffset() + element.getLength());
    }

    private static Fix replace(Element old, String text) {
        return new Fix("", old.getOffset(), old.getLength(), text);
    }

    private Fix atEnd(List<String> lines) {
        String separator = parsed.lines().separator();
        int end = text().stripTrailing().length();
        return new Fix(
                "", end, text().length() - end, separator + separator + String.join(separator, lines) + separator);
    }

    private ModelRewrite apply(Fix fix) {
        return new ModelRewrite(fix.applyTo(text()));
    }
}
