package lateral.dsl.ide.server;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.PositionEncodingKind;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/** The language server's life: from initialize to exit. */
public final class Server implements LanguageServer, WorkspaceService {
    private final Worker worker = new Worker();
    private final OpenModels models = new OpenModels(worker);
    private final Requests requests = new Requests(worker, models);
    private final CompletableFuture<@Nullable Void> exited = new CompletableFuture<>();

    private Server() {}

    /**
     * Serves one client until it says exit or closes the input. Nothing else may write to the output.
     *
     * @return the protocol's exit code: 0 if the client asked for a shutdown first, and else 1
     */
    public static int serve(InputStream input, OutputStream output) {
        Server server = new Server();
        ExecutorService reader = Executors.newCachedThreadPool(Worker::daemon);
        Launcher<LanguageClient> launcher =
                LSPLauncher.createServerLauncher(server, input, output, reader, messages -> messages);
        server.models.connect(launcher.getRemoteProxy());
        Future<Void> listening = launcher.startListening();
        reader.submit(() -> {
            try {
                return listening.get();
            } finally {
                server.exit();
            }
        });
        server.exited.join();
        reader.shutdown();
        return server.worker.close() ? 0 : 1;
    }

    @Override
    @NonNullByDefault({})
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        requests.adaptTo(ClientAbilities.of(params.getCapabilities()));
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
        offer.setCodeActionProvider(true);
        offer.setRenameProvider(new RenameOptions(true));
        offer.setSemanticTokensProvider(new SemanticTokensWithRegistrationOptions(SemanticColours.LEGEND, true));
        worker.open();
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
    public void setTrace(SetTraceParams params) {
        // There is no trace, but LSP4J's own answer to this is an exception.
    }
}
