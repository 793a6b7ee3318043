package lateral.dsl.ide.server;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lateral.dsl.ide.Highlighting;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokenTypes;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;

/** Highlighting as semantic tokens, in the standard types that every theme colours. */
final class SemanticColours {
    private static final List<String> TYPES = Stream.of(Highlighting.TokenStyle.values())
            .map(SemanticColours::type)
            .distinct()
            .toList();
    static final SemanticTokensLegend LEGEND = new SemanticTokensLegend(TYPES, List.of());

    private static final Pattern LINE = Pattern.compile("[^\\r\\n]+");

    private SemanticColours() {}

    static SemanticTokens of(OpenModel open) {
        List<Integer> data = new ArrayList<>();
        Position last = new Position(0, 0);
        Matcher line = LINE.matcher(open.text());
        for (Highlighting.Stretch stretch : Highlighting.of(open.text())) {
            // Few clients take a token that spans lines.
            line.region(stretch.span().offset(), stretch.span().end());
            while (line.find()) {
                Position start = open.positions().position(line.start());
                int down = start.getLine() - last.getLine();
                int along = start.getCharacter() - (down == 0 ? last.getCharacter() : 0);
                data.addAll(List.of(down, along, line.end() - line.start(), TYPES.indexOf(type(stretch.style())), 0));
                last = start;
            }
        }
        return new SemanticTokens(data);
    }

    private static String type(Highlighting.TokenStyle style) {
        return switch (style) {
            case STATEMENT -> SemanticTokenTypes.Keyword;
            case KEYWORD -> SemanticTokenTypes.Property;
            case NAME -> SemanticTokenTypes.Type;
            case PARAMETER -> SemanticTokenTypes.Variable;
            case DISTRIBUTION -> SemanticTokenTypes.Function;
            case ARGUMENT -> SemanticTokenTypes.Parameter;
            case NUMBER -> SemanticTokenTypes.Number;
            case QUOTED -> SemanticTokenTypes.String;
            case COMMENT -> SemanticTokenTypes.Comment;
        };
    }
}
