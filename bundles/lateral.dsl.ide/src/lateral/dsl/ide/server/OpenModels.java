package lateral.dsl.ide.server;

import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lateral.dsl.ide.Problem;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** Keeps the client's diagnostics in step with its open models and their tables. All of it runs on the worker. */
final class OpenModels {
    /** Long enough to gather a burst of edits, and too short to notice. */
    private static final Duration TYPING_PAUSE = Duration.ofMillis(30);
    /** Not every client can watch files, and none watches outside its folders. */
    private static final Duration TABLE_POLL = Duration.ofMillis(500);

    private final Worker worker;
    private final Map<String, OpenModel> models = new LinkedHashMap<>();
    private final Map<String, Future<?>> pending = new HashMap<>();
    /** For each model, the diagnostics of each of its tables. Models may share a table. */
    private final Map<String, Map<String, List<Diagnostic>>> inTables = new LinkedHashMap<>();

    private final Client client;

    OpenModels(Worker worker, Client client) {
        this.worker = worker;
        this.client = client;
    }

    void watchTables() {
        worker.repeat(TABLE_POLL, this::followTables);
    }

    OpenModel get(TextDocumentIdentifier document) {
        return Optional.ofNullable(models.get(document.getUri()))
                .orElseThrow(
                        () -> Worker.refusal(ResponseErrorCode.InvalidParams, document.getUri() + " is not open."));
    }

    void open(TextDocumentItem item) {
        OpenModel model = new OpenModel(item);
        models.put(model.uri(), model);
        publish(model);
    }

    void change(DidChangeTextDocumentParams params) {
        OpenModel model = get(params.getTextDocument());
        model.change(params);
        cancelPending(model.uri());
        pending.put(model.uri(), worker.runAfter(TYPING_PAUSE, () -> publish(model)));
    }

    void close(String uri) {
        cancelPending(uri);
        Optional.ofNullable(models.remove(uri)).ifPresent(OpenModel::close);
        client.remote().publishDiagnostics(new PublishDiagnosticsParams(uri, List.of()));
        publishTables(uri, Map.of());
        inTables.remove(uri);
    }

    void followTables() {
        for (OpenModel model : models.values()) {
            if (model.dropIfOutOfDate()) {
                publish(model);
            }
        }
    }

    private void cancelPending(String uri) {
        Optional.ofNullable(pending.remove(uri)).ifPresent(check -> check.cancel(false));
    }

    private void publish(OpenModel open) {
        List<Diagnostic> underlined = open.model().underlined().stream()
                .map(problem -> Diagnostics.inModel(problem, open.positions(), client.abilities()))
                .toList();
        client.remote().publishDiagnostics(new PublishDiagnosticsParams(open.uri(), underlined, open.version()));
        publishTables(
                open.uri(),
                open.model().problems().stream()
                        .filter(Problem::isInTable)
                        .collect(Collectors.groupingBy(
                                problem -> Positions.cell(problem.diagnostic().place())
                                        .getUri(),
                                Collectors.mapping(Diagnostics::inTable, Collectors.toList()))));
    }

    private void publishTables(String model, Map<String, List<Diagnostic>> now) {
        Map<String, List<Diagnostic>> before = inTables.getOrDefault(model, Map.of());
        inTables.put(model, now);
        Stream.concat(before.keySet().stream(), now.keySet().stream())
                .distinct()
                .filter(table -> !Objects.equals(before.get(table), now.get(table)))
                .forEach(table -> client.remote()
                        .publishDiagnostics(new PublishDiagnosticsParams(
                                table,
                                inTables.values().stream()
                                        .flatMap(tables -> tables.getOrDefault(table, List.of()).stream())
                                        .distinct()
                                        .toList())));
    }
}
