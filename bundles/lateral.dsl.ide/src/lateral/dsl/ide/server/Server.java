package lateral.dsl.ide.server;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.PositionEncodingKind;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageProducer;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/** The language server: its connection, what it offers, and its end. */
public final class Server implements LanguageServer, WorkspaceService {
    private final Worker worker = new Worker();
    private final Client client = new Client();
    private final OpenModels models = new OpenModels(worker, client);
    private final Requests requests = new Requests(worker, models, client);
    private final CompletableFuture<@Nullable Void> exited = new CompletableFuture<>();

    private Server() {}

    /**
     * Serves one client until it says exit or closes the input. Nothing else may write to the output.
     *
     * @return the protocol's exit code: 0 if the client asked for a shutdown first, and else 1
     */
    public static int serve(InputStream input, OutputStream output) {
        Server server = new Server();
        Lifecycle lifecycle = new Lifecycle(server);
        // LSP4J's launcher would do this wiring, but has no place for the lifecycle between the wire and the server.
        Map<String, JsonRpcMethod> methods = new HashMap<>(ServiceEndpoints.getSupportedMethods(LanguageServer.class));
        methods.putAll(ServiceEndpoints.getSupportedMethods(LanguageClient.class));
        MessageJsonHandler json = new MessageJsonHandler(methods);
        RemoteEndpoint remote = new RemoteEndpoint(new StreamMessageConsumer(output, json), lifecycle);
        remote.setJsonHandler(json);
        json.setMethodProvider(remote);
        server.client.connect(ServiceEndpoints.toServiceObject(remote, LanguageClient.class));

        Worker.daemon(() -> {
                    try (StreamMessageProducer messages = new StreamMessageProducer(input, json, remote)) {
                        messages.listen(remote);
                    } finally {
                        server.exit();
                    }
                })
                .start();
        server.exited.join();
        server.worker.close();
        return lifecycle.isShutDown() ? 0 : 1;
    }

    @Override
    @NonNullByDefault({})
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        client.declare(params.getCapabilities());
        ClientAbilities abilities = client.abilities();
        ServerCapabilities offer = new ServerCapabilities();
        offer.setPositionEncoding(PositionEncodingKind.UTF16);
        offer.setTextDocumentSync(TextDocumentSyncKind.Incremental);
        offer.setCompletionProvider(new CompletionOptions(false, List.of("\"")));
        offer.setHoverProvider(true);
        offer.setDefinitionProvider(true);
        offer.setReferencesProvider(true);
        offer.setDocumentHighlightProvider(true);
        offer.setDocumentSymbolProvider(true);
        offer.setFoldingRangeProvider(true);
        offer.setDocumentFormattingProvider(true);
        if (abilities.codeActionLiterals()) {
            offer.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix)));
        } else if (abilities.appliesEdits()) {
            offer.setCodeActionProvider(true);
            offer.setExecuteCommandProvider(new ExecuteCommandOptions(List.of(CodeActions.COMMAND)));
        }
        offer.setRenameProvider(
                abilities.prepareRename() ? Either.forRight(new RenameOptions(true)) : Either.forLeft(true));
        offer.setSemanticTokensProvider(new SemanticTokensWithRegistrationOptions(SemanticColours.LEGEND, true));
        models.watchTables();
        return CompletableFuture.completedFuture(new InitializeResult(offer, new ServerInfo("Lateral")));
    }

    @Override
    @NonNullByDefault({})
    public CompletableFuture<Object> shutdown() {
        return worker.finish();
    }

    @Override
    public void exit() {
        exited.complete(null);
    }

    @Override
    public TextDocumentService getTextDocumentService() {
        return requests;
    }

    @Override
    public WorkspaceService getWorkspaceService() {
        return this;
    }

    @Override
    @NonNullByDefault({})
    public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
        worker.run(models::followTables);
    }

    @Override
    @NonNullByDefault({})
    public void didChangeConfiguration(DidChangeConfigurationParams params) {
        // There are no settings.
    }

    @Override
    @NonNullByDefault({})
    public CompletableFuture<Object> executeCommand(ExecuteCommandParams params) {
        return requests.execute(params);
    }
}
