package lateral.dsl.ide.server;

import static lateral.dsl.ide.server.ServerProcess.await;
import static lateral.dsl.ide.server.ServerProcess.refusal;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionKindCapabilities;
import org.eclipse.lsp4j.CodeActionLiteralSupportCapabilities;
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
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PositionEncodingKind;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameCapabilities;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.SymbolKindCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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
        text.setDocumentSymbol(
                new DocumentSymbolCapabilities(new SymbolKindCapabilities(List.of(SymbolKind.values())), false, true));
        text.setCodeAction(new CodeActionCapabilities(
                new CodeActionLiteralSupportCapabilities(new CodeActionKindCapabilities(List.of())), false));
        text.setRename(new RenameCapabilities(true, false));
        ServerCapabilities offer = client.initialize(new ClientCapabilities(null, text, null));
        assertEquals(PositionEncodingKind.UTF16, offer.getPositionEncoding());
        assertTrue(offer.getRenameProvider().getRight().getPrepareProvider());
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

    @ParameterizedTest
    @CsvSource({
        "quickfix, true",
        "'', true",
        "refactor, false",
        "source.organizeImports, false",
        "quickfix.other, false",
        "quick, false"
    })
    void offersOnlyTheKindsOfActionThatWereAskedFor(String kind, boolean offered) throws Exception {
        CodeActionParams params = new CodeActionParams(
                open("model.inv", MODEL), range(5, 34, 36), new CodeActionContext(List.of(), List.of(kind)));
        assertEquals(offered, !await(documents.codeAction(params)).isEmpty());
    }

    @ParameterizedTest
    @ValueSource(strings = {"file://", "file:", "file://localhost", "FILE://LocalHost"})
    void findsTheTablesOfAModelUnderEveryFormOfItsUri(String prefix) throws Exception {
        Files.createDirectory(folder.resolve("a [b] 5%+c"));
        Files.writeString(folder.resolve("a [b] 5%+c/sites.csv"), "name,holding\nUlm,1\n");
        for (String spelling : List.of("a%20%5Bb%5d%205%25%2Bc", "a [b] 5%+c")) {
            String uri = prefix + folder.toUri().getRawPath() + spelling + "/model.inv";
            client.open(uri, "defaults { shortage 9  demand 1 } warehouses from \"sites.csv\"");
            assertEquals(List.of(), client.awaitDiagnostics(uri, any -> true), uri);
        }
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
        return client.open(folder.resolve(name).toUri().toString(), text);
    }

    private static String hover(TextDocumentIdentifier model, Position position) throws Exception {
        return await(documents.hover(new HoverParams(model, position)))
                .getContents()
                .getRight()
                .getValue();
    }

    private static Range range(int line, int start, int end) {
        return new Range(new Position(line, start), new Position(line, end));
    }
}
