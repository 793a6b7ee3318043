package lateral.dsl.ide.server;

import static lateral.dsl.ide.server.ServerProcess.await;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PositionEncodingKind;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServerTest {
    private static final String MODEL = """
            defaults { holding 1  shortage 9  demand 10 }\r
            /* 😀 */ warehouse Köln {\r
              stock   2\r
            }\r
            warehouse "<b>" {}\r
            /* 😀 */ route Köln -> "<b>" cost 12\r
            """;

    private static ServerProcess client;
    private static TextDocumentService documents;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() throws Exception {
        client = new ServerProcess();
        TextDocumentClientCapabilities text = new TextDocumentClientCapabilities();
        text.setCompletion(new CompletionCapabilities(new CompletionItemCapabilities(true)));
        text.setHover(new HoverCapabilities(List.of(MarkupKind.MARKDOWN), false));
        InitializeParams params = new InitializeParams();
        params.setCapabilities(new ClientCapabilities(null, text, null));
        assertEquals(
                PositionEncodingKind.UTF16,
                await(client.server.initialize(params)).getCapabilities().getPositionEncoding());
        client.server.initialized(new InitializedParams());
        documents = client.server.getTextDocumentService();
    }

    @AfterAll
    static void shutDownAndExit() throws Exception {
        try (ServerProcess ending = client) {
            await(ending.server.shutdown());
            assertEquals(
                    ResponseErrorCode.InvalidRequest.getValue(),
                    refusal(documents.foldingRange(
                                    new FoldingRangeRequestParams(new TextDocumentIdentifier("untitled:1"))))
                            .getCode());
            ending.server.exit();
            assertEquals(0, ending.awaitExit());
        }
    }

    @Test
    void aQuickFixClearsItsDiagnostic() throws Exception {
        TextDocumentIdentifier model = open("a b.inv", MODEL);
        Diagnostic warning =
                client.awaitDiagnostics(model.getUri(), any -> true).get(0);
        assertEquals("transshipment-efficiency", warning.getCode().getLeft());
        assertEquals(range(5, 34, 36), warning.getRange());

        CodeAction fix = await(documents.codeAction(
                        new CodeActionParams(model, warning.getRange(), new CodeActionContext(List.of(warning)))))
                .get(0)
                .getRight();
        TextEdit edit = fix.getEdit().getChanges().get(model.getUri()).get(0);
        documents.didChange(new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(model.getUri(), 2),
                List.of(new TextDocumentContentChangeEvent(edit.getRange(), edit.getNewText()))));
        assertEquals(List.of(), client.awaitDiagnostics(model.getUri(), published -> published.getVersion() == 2));
    }

    @Test
    void answersAboutTheTextAsItIsNow() throws Exception {
        TextDocumentIdentifier model = open("model.inv", "");
        documents.didChange(new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(model.getUri(), 2),
                List.of(new TextDocumentContentChangeEvent(MODEL))));
        Position use = new Position(5, 16);
        assertEquals(
                range(1, 19, 23),
                await(documents.definition(new DefinitionParams(model, use)))
                        .getLeft()
                        .get(0)
                        .getRange());
        assertEquals(
                1,
                await(documents.references(new ReferenceParams(model, use, new ReferenceContext(false))))
                        .size());
        assertEquals(
                2,
                await(documents.documentHighlight(new DocumentHighlightParams(model, use)))
                        .size());
        assertTrue(hover(model, new Position(5, 25)).startsWith("**Warehouse \\<b\\>**"));
        assertTrue(hover(model, new Position(5, 35)).contains("Condition (1)"));
        assertNull(await(documents.hover(new HoverParams(model, new Position(99, 99)))));
        assertEquals(
                "Köln",
                await(documents.documentSymbol(new DocumentSymbolParams(model)))
                        .get(1)
                        .getRight()
                        .getName());
        assertEquals(
                3,
                await(documents.foldingRange(new FoldingRangeRequestParams(model)))
                        .get(0)
                        .getEndLine());
        assertEquals(
                List.of(0, 0, 8, 0, 0, 0, 11, 7, 1, 0),
                await(documents.semanticTokensFull(new SemanticTokensParams(model)))
                        .getData()
                        .subList(0, 10));
        assertTrue(await(documents.formatting(new DocumentFormattingParams(model, new FormattingOptions(2, true))))
                .contains(new TextEdit(range(2, 7, 10), " ")));
    }

    @Test
    void completesWithSnippetsInATextThatWasNeverSaved() throws Exception {
        documents.didOpen(
                new DidOpenTextDocumentParams(new TextDocumentItem("untitled:New", "inv", 1, "defaults { demand gam")));
        CompletionParams params = new CompletionParams(new TextDocumentIdentifier("untitled:New"), new Position(0, 21));
        assertEquals(
                new TextEdit(range(0, 18, 21), "gamma(mean: ${1:100}, sd: ${2:20})"),
                await(documents.completion(params))
                        .getRight()
                        .getItems()
                        .get(0)
                        .getTextEdit()
                        .getLeft());
    }

    @Test
    void renamesOrSaysWhyNot() throws Exception {
        TextDocumentIdentifier model = open("model.inv", MODEL);
        Position name = new Position(1, 20);
        assertEquals(
                "Köln",
                await(documents.prepareRename(new PrepareRenameParams(model, name)))
                        .getSecond()
                        .getPlaceholder());
        assertEquals(
                List.of(new TextEdit(range(1, 19, 23), "\"Bad Ems\""), new TextEdit(range(5, 15, 19), "\"Bad Ems\"")),
                await(documents.rename(new RenameParams(model, name, "Bad Ems")))
                        .getChanges()
                        .get(model.getUri()));
        assertEquals(
                "Another warehouse is called '<b>' already.",
                refusal(documents.rename(new RenameParams(model, name, "<b>"))).getMessage());
    }

    @Test
    void followsATableThatAppearsAndChanges() throws Exception {
        Path table = folder.resolve("sites.csv");
        String tableUri = table.toUri().toString();
        TextDocumentIdentifier model =
                open("model.inv", "defaults { shortage 9  demand 1 } warehouses from \"sites.csv\"");
        assertEquals(1, client.awaitDiagnostics(model.getUri(), any -> true).size());

        Files.writeString(table, "name,holding\nUlm,1\nJena,-1\n");
        Diagnostic cell = client.awaitDiagnostics(
                        tableUri, published -> !published.getDiagnostics().isEmpty())
                .get(0);
        assertEquals(new Position(2, 5), cell.getRange().getStart());

        Files.writeString(table, "name,holding\nUlm,1\nJena,1\n");
        client.awaitDiagnostics(
                tableUri, published -> published.getDiagnostics().isEmpty());
        client.awaitDiagnostics(
                model.getUri(), published -> published.getDiagnostics().isEmpty());
    }

    @Test
    void closingAModelClearsItsTables() throws Exception {
        String table = Files.writeString(folder.resolve("sites.csv"), "name,holding\nUlm,-1\n")
                .toUri()
                .toString();
        TextDocumentIdentifier model = open("model.inv", "warehouses from \"sites.csv\"");
        client.awaitDiagnostics(table, published -> !published.getDiagnostics().isEmpty());
        documents.didClose(new DidCloseTextDocumentParams(model));
        assertEquals(
                List.of(),
                client.awaitDiagnostics(
                        table, published -> published.getDiagnostics().isEmpty()));
    }

    @Test
    void endsWithAFailureWhenTheClientGoesAway() throws Exception {
        try (ServerProcess abandoned = new ServerProcess()) {
            abandoned.process.getOutputStream().close();
            assertEquals(1, abandoned.awaitExit());
        }
    }

    private TextDocumentIdentifier open(String name, String text) {
        String uri = folder.resolve(name).toUri().toString();
        documents.didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "inv", 1, text)));
        return new TextDocumentIdentifier(uri);
    }

    private static String hover(TextDocumentIdentifier model, Position position) throws Exception {
        return await(documents.hover(new HoverParams(model, position)))
                .getContents()
                .getRight()
                .getValue();
    }

    private static ResponseError refusal(Future<?> answer) {
        return ((ResponseErrorException) assertThrows(ExecutionException.class, () -> await(answer))
                        .getCause())
                .getResponseError();
    }

    private static Range range(int line, int start, int end) {
        return new Range(new Position(line, start), new Position(line, end));
    }
}
