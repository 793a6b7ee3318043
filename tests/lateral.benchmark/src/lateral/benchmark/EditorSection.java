package lateral.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import lateral.benchmark.Instance.Family;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.services.LanguageServer;

/** From a keystroke to its diagnostics through the language server, which shares its services with the workbench. */
public final class EditorSection {
    private static final int KEYSTROKES = 41;

    private final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();

    private EditorSection() {}

    @JsonNotification("textDocument/publishDiagnostics")
    public void publishDiagnostics(PublishDiagnosticsParams diagnostics) {
        published.add(diagnostics);
    }

    static void run() throws IOException, InterruptedException, ExecutionException {
        for (Family family : Family.values()) {
            Instance instance = Instance.generate(family, 200, 0);
            double seconds = new EditorSection().type(instance);
            Report.row(
                    "Markers after a keystroke, " + instance.name(),
                    Report.time(seconds),
                    "",
                    "",
                    "200 ms",
                    seconds <= 0.2);
        }
    }

    private double type(Instance instance) throws IOException, InterruptedException, ExecutionException {
        Process process = Command.lateral(Version.THIS, "lsp").start();
        ExecutorService reader = Executors.newCachedThreadPool();
        try {
            Launcher<LanguageServer> connection = new Launcher.Builder<LanguageServer>()
                    .setLocalService(this)
                    .setRemoteInterface(LanguageServer.class)
                    .setInput(process.getInputStream())
                    .setOutput(process.getOutputStream())
                    .setExecutorService(reader)
                    .create();
            connection.startListening();
            LanguageServer server = connection.getRemoteProxy();
            InitializeParams hello = new InitializeParams();
            hello.setCapabilities(new ClientCapabilities());
            server.initialize(hello).get();
            double seconds = type(server, instance.file().toUri().toString(), Files.readString(instance.file()));
            server.shutdown().get();
            server.exit();
            process.waitFor();
            return seconds;
        } finally {
            process.destroy();
            reader.shutdown();
        }
    }

    /** Each keystroke changes the first warehouse's shortage cost, so that the whole network is checked again. */
    private double type(LanguageServer server, String uri, String text) throws InterruptedException {
        server.getTextDocumentService()
                .didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "inv", 0, text)));
        awaitDiagnostics(uri, 0);
        List<Double> times = new ArrayList<>();
        for (int version = 1; version <= KEYSTROKES; version++) {
            String changed = text.replaceFirst("shortage ", "shortage " + version);
            long start = System.nanoTime();
            server.getTextDocumentService()
                    .didChange(new DidChangeTextDocumentParams(
                            new VersionedTextDocumentIdentifier(uri, version),
                            List.of(new TextDocumentContentChangeEvent(changed))));
            awaitDiagnostics(uri, version);
            times.add((System.nanoTime() - start) / 1e9);
        }
        return Timing.median(times);
    }

    private void awaitDiagnostics(String uri, Integer version) throws InterruptedException {
        PublishDiagnosticsParams latest;
        do {
            latest = published.take();
        } while (!latest.getUri().equals(uri) || !version.equals(latest.getVersion()));
    }
}
