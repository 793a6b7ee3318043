package lateral.dsl.ide.server;

import static lateral.dsl.ide.server.ServerProcess.await;
import static lateral.dsl.ide.server.ServerProcess.refusal;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The protocol's error codes, and a client that understands next to nothing. */
class ProtocolTest {
    private static final String MODEL = """
            defaults { holding 1  shortage 9  demand 10 }
            warehouse A { stock 2 }
            warehouse B {}
            route A -> B cost 12
            """;
    private static final Range COST = new Range(new Position(3, 18), new Position(3, 20));

    private static ServerProcess client;
    private static ServerCapabilities offer;
    private static TextDocumentService documents;

    @BeforeAll
    static void start() throws Exception {
        client = new ServerProcess();
        WorkspaceClientCapabilities workspace = new WorkspaceClientCapabilities();
        workspace.setApplyEdit(true);
        offer = client.initialize(new ClientCapabilities(workspace, null, null));
        documents = client.server.getTextDocumentService();
    }

    @AfterAll
    static void stop() {
        client.close();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "no/such",
                "$/noSuch",
                "textDocument/signatureHelp",
                "workspace/symbol",
                "textDocument/semanticTokens/range",
                "codeAction/resolve",
                "textDocument/didSave"
            })
    void aMethodThatIsNotOfferedIsNotFound(String method) {
        assertRefused(ResponseErrorCode.MethodNotFound, client.wire.request(method, Map.of()));
    }

    @Test
    void missingParametersAreInvalid() {
        Map<String, Object> noPosition = Map.of("textDocument", client.open("untitled:bare", MODEL));
        assertRefused(ResponseErrorCode.InvalidParams, client.wire.request("textDocument/hover", null));
        assertRefused(ResponseErrorCode.InvalidParams, client.wire.request("textDocument/hover", Map.of()));
        assertRefused(ResponseErrorCode.InvalidParams, client.wire.request("textDocument/hover", noPosition));
    }

    @Test
    void aSessionKeepsItsOrder() throws Exception {
        try (ServerProcess session = new ServerProcess()) {
            assertRefused(ResponseErrorCode.ServerNotInitialized, session.server.shutdown());
            assertRefused(ResponseErrorCode.ServerNotInitialized, session.wire.request("workspace/symbol", Map.of()));
            assertNull(session.initialize(new ClientCapabilities()).getCodeActionProvider(), "it could apply no fix");
            assertRefused(ResponseErrorCode.InvalidRequest, session.server.initialize(new InitializeParams()));
            await(session.server.shutdown());
            assertRefused(ResponseErrorCode.InvalidRequest, session.server.shutdown());
            assertRefused(ResponseErrorCode.InvalidRequest, session.server.initialize(new InitializeParams()));
            session.server.exit();
            assertEquals(0, session.awaitExit());
        }
    }

    @Test
    @SuppressWarnings("deprecation")
    void symbolsAreFlatAndOfTheFirstVersionsKinds() throws Exception {
        List<SymbolInformation> symbols =
                await(documents.documentSymbol(new DocumentSymbolParams(client.open("untitled:symbols", MODEL))))
                        .stream()
                        .map(Either::getLeft)
                        .toList();

        assertEquals(
                List.of("stock"),
                symbols.stream()
                        .filter(symbol -> "A".equals(symbol.getContainerName()))
                        .map(SymbolInformation::getName)
                        .toList());
        assertEquals(SymbolKind.Function, symbols.get(symbols.size() - 1).getKind());
        assertEquals("untitled:symbols", symbols.get(0).getLocation().getUri());
    }

    @Test
    void aQuickFixIsACommandThatHoldsUntilTheTextChanges() throws Exception {
        TextDocumentIdentifier model = client.open("untitled:fix", MODEL);
        Command fix = await(documents.codeAction(new CodeActionParams(model, COST, new CodeActionContext(List.of()))))
                .get(0)
                .getLeft();
        assertEquals(
                List.of(fix.getCommand()), offer.getExecuteCommandProvider().getCommands());
        ExecuteCommandParams execute = new ExecuteCommandParams(fix.getCommand(), fix.getArguments());

        await(client.server.getWorkspaceService().executeCommand(execute));
        assertEquals(
                COST,
                await(client.applied).getChanges().get(model.getUri()).get(0).getRange());

        documents.didChange(new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(model.getUri(), 2),
                List.of(new TextDocumentContentChangeEvent("\n" + MODEL))));
        assertRefused(
                ResponseErrorCode.ContentModified,
                client.server.getWorkspaceService().executeCommand(execute));
    }

    @Test
    void renameIsOfferedWithoutItsPreparation() {
        assertEquals(Either.forLeft(true), offer.getRenameProvider());
    }

    private static void assertRefused(ResponseErrorCode code, Future<?> answer) {
        assertEquals(code.getValue(), refusal(answer).getCode());
    }
}
