package lateral.dsl.ide.server;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;

/** What the client has said that it understands. */
record ClientAbilities(boolean snippets, boolean markdown) {
    static final ClientAbilities LEAST = new ClientAbilities(false, false);

    static ClientAbilities of(@Nullable ClientCapabilities capabilities) {
        if (capabilities == null) {
            return LEAST;
        }
        Optional<TextDocumentClientCapabilities> text = Optional.ofNullable(capabilities.getTextDocument());
        return new ClientAbilities(
                text.map(TextDocumentClientCapabilities::getCompletion)
                        .map(CompletionCapabilities::getCompletionItem)
                        .map(CompletionItemCapabilities::getSnippetSupport)
                        .orElse(false),
                text.map(TextDocumentClientCapabilities::getHover)
                        .map(HoverCapabilities::getContentFormat)
                        .filter(formats -> formats.contains(MarkupKind.MARKDOWN))
                        .isPresent());
    }
}
