package lateral.dsl.ide.server;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import lateral.dsl.ide.Description;
import lateral.dsl.ide.Edit;
import lateral.dsl.ide.Folding;
import lateral.dsl.ide.Formatter;
import lateral.dsl.ide.Hovers;
import lateral.dsl.ide.Navigation;
import lateral.dsl.ide.Outline;
import lateral.dsl.ide.Rename;
import lateral.dsl.ide.Span;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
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
import org.eclipse.lsp4j.SymbolKind;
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
    private volatile ClientAbilities abilities = ClientAbilities.LEAST;

    Requests(Worker worker, OpenModels models) {
        this.worker = worker;
        this.models = models;
    }

    void adaptTo(ClientAbilities client) {
        abilities = client;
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
        return at(params, (open, caret) -> Either.forRight(CompletionItems.at(open, caret, abilities.snippets())));
    }

    @Override
    @NonNullByDefault({})
    public CompletableFuture<Hover> hover(HoverParams params) {
        return this.<@Nullable Hover>at(params, (open, caret) -> {
            List<Description> descriptions = Hovers.at(open.model(), caret);
            return descriptions.isEmpty() ? null : new Hover(HoverText.of(descriptions, abilities.markdown()));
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
                                : location(open, new Span(place.offset(), place.length())))
                        .toList()));
    }

    @Override
    @NonNullByDefault({})
    public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
        return at(
                params,
                (open, caret) -> Navigation.occurrences(open.model(), caret).stream()
                        .filter(found ->
                                !found.declares() || params.getContext().isIncludeDeclaration())
                        .map(found -> location(open, found.span()))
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
        return in(
                params.getTextDocument(),
                open -> Outline.of(open.model()).stream()
                        .map(entry ->
                                Either.<SymbolInformation, DocumentSymbol>forRight(symbol(entry, open.positions())))
                        .toList());
    }

    @Override
    @NonNullByDefault({})
    public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
        return in(
                params.getTextDocument(),
                open -> Folding.of(open.text()).stream()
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
        return in(
                params.getTextDocument(),
                open -> open.model().underlinedAt(open.positions().span(params.getRange())).stream()
                        .flatMap(problem -> problem.fixes().stream().map(fix -> {
                            CodeAction action = new CodeAction(fix.title());
                            action.setKind(CodeActionKind.QuickFix);
                            action.setDiagnostics(List.of(Diagnostics.inModel(problem, open.positions())));
                            action.setEdit(edit(open, List.of(fix.edit())));
                            return Either.<Command, CodeAction>forRight(action);
                        }))
                        .toList());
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
                (open, caret) -> edit(open, Rename.at(open.model(), caret).to(params.getNewName())));
    }

    private <T> CompletableFuture<T> in(TextDocumentIdentifier document, Function<OpenModel, T> request) {
        return worker.answer(() -> request.apply(models.get(document)));
    }

    private <T> CompletableFuture<T> at(TextDocumentPositionParams params, CaretRequest<T> request) {
        return in(params.getTextDocument(), open -> {
            try {
                return request.answer(open, open.positions().offset(params.getPosition()));
            } catch (Rename.Refusal refusal) {
                throw Worker.refusal(ResponseErrorCode.RequestFailed, refusal.getMessage());
            }
        });
    }

    private static Location location(OpenModel open, Span span) {
        return new Location(open.uri(), open.positions().range(span));
    }

    private static WorkspaceEdit edit(OpenModel open, List<Edit> edits) {
        return new WorkspaceEdit(Map.of(open.uri(), open.positions().edits(edits)));
    }

    private static DocumentSymbol symbol(Outline.Entry entry, Positions positions) {
        SymbolKind kind =
                switch (entry.topic()) {
                    case KEYWORD, SETTING -> SymbolKind.Property;
                    case PARAMETER -> SymbolKind.Constant;
                    case WAREHOUSE -> SymbolKind.Class;
                    case FIELD, DISTRIBUTION -> SymbolKind.Field;
                    case ROUTE -> SymbolKind.Operator;
                    case TABLE -> SymbolKind.File;
                    case POLICY, OBSERVATION -> SymbolKind.Struct;
                };
        List<DocumentSymbol> children =
                entry.children().stream().map(child -> symbol(child, positions)).toList();
        return new DocumentSymbol(
                entry.name(),
                kind,
                positions.range(entry.span()),
                positions.range(entry.focus()),
                entry.detail(),
                children);
    }

    @FunctionalInterface
    private interface CaretRequest<T> {
        T answer(OpenModel open, int caret) throws Rename.Refusal;
    }
}
