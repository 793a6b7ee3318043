package lateral.dsl.ide.server;

import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionItemKindCapabilities;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.FoldingRangeCapabilities;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.PublishDiagnosticsCapabilities;
import org.eclipse.lsp4j.RenameCapabilities;
import org.eclipse.lsp4j.SymbolKindCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;

/** What the client has said that it understands. The protocol's rule is that silence means no. */
record ClientAbilities(Optional<ClientCapabilities> declared) {
    boolean snippets() {
        return completion()
                .map(CompletionCapabilities::getCompletionItem)
                .map(CompletionItemCapabilities::getSnippetSupport)
                .orElse(false);
    }

    /** Otherwise it knows only the kinds of the protocol's first version, from Text to Reference. */
    boolean allCompletionKinds() {
        return completion()
                .map(CompletionCapabilities::getCompletionItemKind)
                .map(CompletionItemKindCapabilities::getValueSet)
                .isPresent();
    }

    boolean markdown() {
        return text().map(TextDocumentClientCapabilities::getHover)
                .map(HoverCapabilities::getContentFormat)
                .filter(formats -> formats.contains(MarkupKind.MARKDOWN))
                .isPresent();
    }

    boolean nestedSymbols() {
        return symbols()
                .map(DocumentSymbolCapabilities::getHierarchicalDocumentSymbolSupport)
                .orElse(false);
    }

    /** Otherwise it knows only the kinds of the protocol's first version, from File to Array. */
    boolean allSymbolKinds() {
        return symbols()
                .map(DocumentSymbolCapabilities::getSymbolKind)
                .map(SymbolKindCapabilities::getValueSet)
                .isPresent();
    }

    boolean codeActionLiterals() {
        return text().map(TextDocumentClientCapabilities::getCodeAction)
                .map(CodeActionCapabilities::getCodeActionLiteralSupport)
                .isPresent();
    }

    boolean appliesEdits() {
        return declared.map(ClientCapabilities::getWorkspace)
                .map(WorkspaceClientCapabilities::getApplyEdit)
                .orElse(false);
    }

    boolean prepareRename() {
        return text().map(TextDocumentClientCapabilities::getRename)
                .map(RenameCapabilities::getPrepareSupport)
                .orElse(false);
    }

    boolean relatedInformation() {
        return text().map(TextDocumentClientCapabilities::getPublishDiagnostics)
                .map(PublishDiagnosticsCapabilities::getRelatedInformation)
                .orElse(false);
    }

    int mostFolds() {
        return text().map(TextDocumentClientCapabilities::getFoldingRange)
                .map(FoldingRangeCapabilities::getRangeLimit)
                .filter(limit -> limit >= 0)
                .orElse(Integer.MAX_VALUE);
    }

    private Optional<CompletionCapabilities> completion() {
        return text().map(TextDocumentClientCapabilities::getCompletion);
    }

    private Optional<DocumentSymbolCapabilities> symbols() {
        return text().map(TextDocumentClientCapabilities::getDocumentSymbol);
    }

    private Optional<TextDocumentClientCapabilities> text() {
        return declared.map(ClientCapabilities::getTextDocument);
    }
}
