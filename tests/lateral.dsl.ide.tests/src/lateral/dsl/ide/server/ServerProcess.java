package lateral.dsl.ide.server;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ApplyWorkspaceEditResponse;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;

/** The server in a Java process of its own, and an LSP4J client on its standard input and output. */
final class ServerProcess implements LanguageClient, AutoCloseable {
    private static final int PATIENCE_SECONDS = 60;

    final Process process;
    final LanguageServer server;
    /** For messages that the typed interface cannot send. */
    final Endpoint wire;

    final CompletableFuture<WorkspaceEdit> applied = new CompletableFuture<>();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Map<String, PublishDiagnosticsParams> published = new HashMap<>();

    /** What the child process runs. */
    public static final class Main {
        public static void main(String[] arguments) {
            System.exit(Server.serve(System.in, System.out));
        }
    }

    ServerProcess() throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        process = new ProcessBuilder(java, "-XX:TieredStopAtLevel=1", "-cp", classPath(), Main.class.getName())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        Launcher<LanguageServer> launcher = LSPLauncher.createClientLauncher(
                this, process.getInputStream(), process.getOutputStream(), threads, messages -> messages);
        launcher.startListening();
        server = launcher.getRemoteProxy();
        wire = launcher.getRemoteEndpoint();
    }

    ServerCapabilities initialize(ClientCapabilities capabilities) throws Exception {
        InitializeParams params = new InitializeParams();
        params.setCapabilities(capabilities);
        ServerCapabilities offer = await(server.initialize(params)).getCapabilities();
        server.initialized(new InitializedParams());
        return offer;
    }

    TextDocumentIdentifier open(String uri, String text) {
        server.getTextDocumentService()
                .didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "inv", 1, text)));
        return new TextDocumentIdentifier(uri);
    }

    static ResponseError refusal(Future<?> answer) {
        return ((ResponseErrorException) assertThrows(ExecutionException.class, () -> await(answer))
                        .getCause())
                .getResponseError();
    }

    static <T> T await(Future<T> answer) throws Exception {
        return answer.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    }

    synchronized List<Diagnostic> awaitDiagnostics(String uri, Predicate<PublishDiagnosticsParams> wanted)
            throws InterruptedException {
        Instant deadline = Instant.now().plusSeconds(PATIENCE_SECONDS);
        while (!(published.containsKey(uri) && wanted.test(published.get(uri)))) {
            assertTrue(
                    process.isAlive() && Instant.now().isBefore(deadline),
                    () -> "Last published: " + published.get(uri));
            wait(100);
        }
        return published.get(uri).getDiagnostics();
    }

    int awaitExit() throws Exception {
        return await(process.onExit()).exitValue();
    }

    @Override
    public synchronized void publishDiagnostics(PublishDiagnosticsParams diagnostics) {
        published.put(diagnostics.getUri(), diagnostics);
        notifyAll();
    }

    @Override
    public CompletableFuture<ApplyWorkspaceEditResponse> applyEdit(ApplyWorkspaceEditParams params) {
        applied.complete(params.getEdit());
        return CompletableFuture.completedFuture(new ApplyWorkspaceEditResponse(true));
    }

    @Override
    public void telemetryEvent(Object event) {}

    @Override
    public void showMessage(MessageParams message) {}

    @Override
    public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void logMessage(MessageParams message) {}

    @Override
    public void close() {
        process.destroy();
        threads.shutdown();
    }

    /** Under OSGi, the installed bundles make the flat class path. */
    private static String classPath() {
        Path own = Path.of(
                Main.class.getProtectionDomain().getCodeSource().getLocation().getPath());
        Stream<String> bundles = Stream.of(
                        System.getProperty("osgi.bundles", "").split(","))
                .map(bundle -> bundle.replaceAll("^reference:file:|@[^@/]*$", ""));
        return Stream.concat(
                        Stream.of(
                                own.toString(),
                                own.resolve("target/classes").toString(),
                                System.getProperty("java.class.path")),
                        bundles)
                .collect(Collectors.joining(File.pathSeparator));
    }
}
