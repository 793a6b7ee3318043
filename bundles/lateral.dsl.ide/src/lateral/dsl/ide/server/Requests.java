package lateral.dsl.ide.server;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import lateral.dsl.ide.Description;
import lateral.dsl.ide.Folding;
import lateral.dsl.ide.Formatter;
import lateral.dsl.ide.Hovers;
import lateral.dsl.ide.Navigation;
import lateral.dsl.ide.Rename;
import lateral.dsl.ide.Span;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.TextDocumentService;

/** Passes what the client says about a document on to the editing services. */
final class Requests implements TextDocumentService {
    private final Worker worker;
    private final OpenModels models;
    private final Client client;
    private final CodeActions codeActions = new CodeActions();

    Requests(Worker worker, OpenModels models, Client client) {
        this.worker = worker;
        this.models = models;
        this.client = client;
    }

    @Override
    @NonNullByDefault({})
    public void didOpen(DidOpenTextDocumentParams params) {
        worker.run(() -> models.open(params.getTextDocument()));
    }

    @Override
    @NonNullByDefault({})
    public void didChange(DidChangeTextDocumentParams params) {
        worker.run(() -> models.change(params));
    }

    @Override
    @NonNullByDefault({})
    public void didClose(DidCloseTextDocumentParams params) {
        worker.run(() -> models.close(params.getTextDocument().getUri()));
    }

    @Override
    @NonNullByDefault({})
    public void didSave(DidSaveTextDocumentParams params) {
        worker.run(models::followTables);
    }

    @Override
    @NonNullByDefault({})
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams params) {
        return at(params, (open, caret) -> Either.forRight(CompletionItems.at(open, caret, client.abilities())));
    }

    @Override
    @NonNullByDefault({})
    public CompletableFuture<Hover> hover(HoverParams params) {
        return this.<@Nullable Hover>at(params, (open, caret) -> {
            List<Description> descriptions = Hovers.at(open.model(), caret);
            return descriptions.isEmpty()
                    ? null
                    : new Hover(HoverText.of(descriptions, client.abilities().markdown()));
        });
    }

    @Override
    @NonNullByDefault({})
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
            DefinitionParams params) {
        return at(
                params,
                (open, caret) -> Either.forLeft(Navigation.definition(open.model(), caret).stream()
                        .flatMap(link -> link.targets().stream())
                        .map(place -> place.isInTable()
                                ? Positions.cell(place)
                                : open.location(new Span(place.offset(), place.length())))
                        .toList()));
    }

    @Override
    @NonNullByDefault({})
    public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
        return at(
                params,
                (open, caret) -> Navigation.occurrences(open.model(), caret).stream()
                        .filter(found -> !found.declares()
                                || required(params.getContext(), "context").isIncludeDeclaration())
                        .map(found -> open.location(found.span()))
                        .toList());
    }

    @Override
    @NonNullByDefault({})
    public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(DocumentHighlightParams params) {
        return at(
                params,
                (open, caret) -> Navigation.occurrences(open.model(), caret).stream()
                        .map(found -> new DocumentHighlight(
                                open.positions().range(found.span()),
                                found.declares() ? DocumentHighlightKind.Write : DocumentHighlightKind.Read))
                        .toList());
    }

    @Override
    @NonNullByDefault({})
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams params) {
        return in(params.getTextDocument(), open -> new DocumentSymbols(open, client.abilities()).list());
    }

    @Override
    @NonNullByDefault({})
    public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
        return in(
                params.getTextDocument(),
                open -> Folding.of(open.text()).stream()
                        .limit(client.abilities().mostFolds())
                        .map(fold -> {
                            FoldingRange range = new FoldingRange(fold.firstLine(), fold.lastLine());
                            range.setKind(fold.comment() ? FoldingRangeKind.Comment : FoldingRangeKind.Region);
                            return range;
                        })
                        .toList());
    }

    @Override
    @NonNullByDefault({})
    public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
        return in(params.getTextDocument(), SemanticColours::of);
    }

    @Override
    @NonNullByDefault({})
    public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
        return in(params.getTextDocument(), open -> open.positions().edits(Formatter.format(open.model())));
    }

    @Override
    @NonNullByDefault({})
    public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
        return in(params.getTextDocument(), open -> codeActions.at(open, params, client.abilities()));
    }

    /** Answers once the client has applied the fix, or fails with its reason. */
    CompletableFuture<@Nullable Object> execute(ExecuteCommandParams params) {
        return worker.answer(() -> codeActions.resolve(params))
                .thenCompose(client.remote()::applyEdit)
                .thenApply(response -> {
                    if (!response.isApplied()) {
                        throw Worker.refusal(
                                ResponseErrorCode.RequestFailed,
                                Objects.toString(response.getFailureReason(), "The editor did not apply the fix."));
                    }
                    return null;
                });
    }

    @Override
    @NonNullByDefault({})
    public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>> prepareRename(
            PrepareRenameParams params) {
        return at(params, (open, caret) -> {
            Rename rename = Rename.at(open.model(), caret);
            return Either3.forSecond(new PrepareRenameResult(open.positions().range(rename.span()), rename.oldName()));
        });
    }

    @Override
    @NonNullByDefault({})
    public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
        return at(
                params,
                (open, caret) ->
                        open.edit(Rename.at(open.model(), caret).to(required(params.getNewName(), "newName"))));
    }

    private <T> CompletableFuture<T> in(TextDocumentIdentifier document, Function<OpenModel, T> request) {
        return worker.answer(() -> request.apply(models.get(required(document, "textDocument"))));
    }

    private <T> CompletableFuture<T> at(TextDocumentPositionParams params, CaretRequest<T> request) {
        return in(params.getTextDocument(), open -> {
            try {
                return request.answer(open, open.positions().offset(required(params.getPosition(), "position")));
            } catch (Rename.Refusal refusal) {
                throw Worker.refusal(ResponseErrorCode.RequestFailed, refusal.getMessage());
            }
        });
    }

    static <T> T required(@Nullable T parameter, String name) {
        if (parameter == null) {
            throw Worker.refusal(ResponseErrorCode.InvalidParams, "The request has no " + name + ".");
        }
        return parameter;
    }

    @FunctionalInterface
    private interface CaretRequest<T> {
        T answer(OpenModel open, int caret) throws Rename.Refusal;
    }
}
