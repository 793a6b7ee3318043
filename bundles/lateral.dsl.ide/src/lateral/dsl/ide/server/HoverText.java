package lateral.dsl.ide.server;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lateral.dsl.ide.Description;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;

/** Writes descriptions as Markdown, in which a user's names stay text, or as plain text. */
final class HoverText {
    private HoverText() {}

    static MarkupContent of(List<Description> descriptions, boolean markdown) {
        String text = descriptions.stream()
                .flatMap(description -> markdown ? marked(description) : plain(description))
                .filter(paragraph -> !paragraph.isEmpty())
                .collect(Collectors.joining("\n\n"));
        return new MarkupContent(markdown ? MarkupKind.MARKDOWN : MarkupKind.PLAINTEXT, text);
    }

    private static Stream<String> plain(Description description) {
        String facts = description.facts().stream()
                .map(fact -> fact.name() + ": " + fact.value() + " (" + fact.origin() + ")")
                .collect(Collectors.joining("\n"));
        return Stream.of(description.title(), facts, description.remark());
    }

    private static Stream<String> marked(Description description) {
        String rows = description.facts().stream()
                .map(fact -> "\n| " + fact.name() + " | " + escape(fact.value()) + " | " + escape(fact.origin()) + " |")
                .collect(Collectors.joining());
        String table = rows.isEmpty() ? "" : "| | Value | From |\n|---|---|---|" + rows;
        return Stream.of("**" + escape(description.title()) + "**", table, escape(description.remark()));
    }

    private static String escape(String text) {
        return text.replaceAll("[\\\\`*_\\[\\]<>|&~$]", "\\\\$0");
    }
}
