package lateral.dsl.ide.server;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import lateral.dsl.ide.Completion;
import lateral.dsl.ide.Proposal;
import lateral.dsl.ide.Snippet;
import lateral.dsl.ide.Span;
import lateral.dsl.ide.Topic;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Proposals in the protocol's terms. */
final class CompletionItems {
    private CompletionItems() {}

    static CompletionList at(OpenModel open, int caret, ClientAbilities client) {
        boolean snippets = client.snippets();
        Completion.Choice choice = Completion.at(open.model(), caret);
        String typed = open.text().substring(choice.span().offset(), caret);
        Range range = open.positions().range(choice.span());
        List<CompletionItem> items = new ArrayList<>();
        for (Proposal proposal : choice.proposals()) {
            CompletionItem item = new CompletionItem(proposal.label());
            item.setKind(kind(proposal.topic(), client.allCompletionKinds()));
            item.setDetail(proposal.detail());
            item.setDocumentation(proposal.help());
            item.setSortText(String.format(Locale.ROOT, "%05d", items.size()));
            // The list is filtered already, and more leniently than a client would.
            item.setFilterText(typed + proposal.label());
            item.setInsertTextFormat(snippets ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
            String text = snippets
                    ? withTabStops(proposal.snippet())
                    : proposal.snippet().text();
            item.setTextEdit(Either.forLeft(new TextEdit(range, text)));
            items.add(item);
        }
        return new CompletionList(true, items);
    }

    private static String withTabStops(Snippet snippet) {
        StringBuilder text = new StringBuilder();
        int done = 0;
        int number = 0;
        for (Span blank : snippet.blanks()) {
            text.append(escape(snippet.text().substring(done, blank.offset())));
            text.append("${" + ++number + ":" + escape(blank.in(snippet.text())) + "}");
            done = blank.end();
        }
        text.append(escape(snippet.text().substring(done, snippet.exit())));
        String rest = snippet.text().substring(snippet.exit());
        return text + (rest.isEmpty() ? "" : "$0" + escape(rest));
    }

    private static String escape(String text) {
        return text.replaceAll("[\\\\$}]", "\\\\$0");
    }

    private static CompletionItemKind kind(Topic topic, boolean allKinds) {
        return switch (topic) {
            case KEYWORD, SETTING, POLICY, OBSERVATION -> CompletionItemKind.Keyword;
            case PARAMETER -> allKinds ? CompletionItemKind.Constant : CompletionItemKind.Variable;
            case WAREHOUSE -> CompletionItemKind.Class;
            case FIELD -> CompletionItemKind.Field;
            case DISTRIBUTION -> CompletionItemKind.Function;
            case ROUTE -> allKinds ? CompletionItemKind.Operator : CompletionItemKind.Keyword;
            case TABLE -> CompletionItemKind.File;
        };
    }
}
