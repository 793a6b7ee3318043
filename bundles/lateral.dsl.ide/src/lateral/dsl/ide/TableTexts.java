package lateral.dsl.ide;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lateral.core.Progress;
import lateral.dsl.analysis.TableKind;
import lateral.dsl.syntax.Spelling;
import lateral.dsl.syntax.Token;
import lateral.tables.Names;
import lateral.tables.TableFile;
import lateral.tables.TableReader;

/** Proposes the quoted texts of a statement that reads a table: its headers, and after a filter's sign what stands below one. */
record TableTexts(Path model, CaretContext context) {
    private static final int MOST_VALUES = 200;
    private static final int EXAMPLES = 3;

    List<Proposal> propose() {
        List<Token> before = context.before();
        if (context.follows("=", "!=")) {
            String header = Spelling.unquote(before.get(before.size() - 2).text());
            return plain(columns().entrySet().stream()
                    .filter(column -> column.getKey().equalsIgnoreCase(header))
                    .flatMap(column -> column.getValue().stream()));
        }
        if (context.follows(":")) {
            String option = before.get(before.size() - 2).text();
            if (TableKind.CHOICES.containsKey(option)
                    || option.equals(TableKind.SHEET)
                    || option.equals(TableKind.ENCODING)) {
                return plain(TableKind.CHOICES.getOrDefault(option, List.of()).stream());
            }
        }
        return context.follows(":", "+", "where", ",")
                ? columns().entrySet().stream()
                        .map(column -> proposal(
                                column.getKey(),
                                column.getValue().stream().limit(EXAMPLES).collect(Collectors.joining(", "))))
                        .toList()
                : List.of();
    }

    private Map<String, List<String>> columns() {
        return context.before().stream()
                .filter(token -> token.kind() == Token.Kind.QUOTED && isPath(token))
                .findFirst()
                .flatMap(path -> TablePaths.first(model, Spelling.unquote(path.text())))
                .map(TableFile::of)
                .map(file ->
                        context.option(TableKind.SHEET).map(file::withSheet).orElse(file))
                .map(file -> context.option(TableKind.ENCODING)
                        .map(file::withEncoding)
                        .orElse(file))
                .map(file -> TableReader.columns(file, MOST_VALUES, Progress.NONE))
                .orElse(Map.of());
    }

    private boolean isPath(Token token) {
        Token previous = context.before().get(context.before().indexOf(token) - 1);
        return previous.is("from") || previous.is("with");
    }

    private static List<Proposal> plain(Stream<String> texts) {
        return texts.map(text -> proposal(text, "")).toList();
    }

    private static Proposal proposal(String text, String detail) {
        String line = Names.normalize(text);
        return new Proposal(Topic.TABLE, line, Names.normalize(detail), "", Snippet.plain(Spelling.quote(line)));
    }
}
