package lateral.dsl.ide.server;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import lateral.dsl.ide.Edit;
import lateral.dsl.ide.ModelText;
import lateral.dsl.ide.Span;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.WorkspaceEdit;

/** A model as the client has it. It is analysed when first asked for after a change. */
final class OpenModel {
    private final String uri;
    private final Path file;
    private Positions positions;
    private String text;
    private int version;
    private boolean closed;
    private Optional<ModelText> analysed = Optional.empty();

    OpenModel(TextDocumentItem item) {
        uri = item.getUri();
        // A text that was never saved looks for its tables in the working folder.
        file = FileUris.path(uri).orElse(Path.of("untitled.inv").toAbsolutePath());
        text = item.getText();
        positions = new Positions(text);
        version = item.getVersion();
    }

    String uri() {
        return uri;
    }

    int version() {
        return version;
    }

    String text() {
        return text;
    }

    Positions positions() {
        return positions;
    }

    ModelText model() {
        if (analysed.isEmpty()) {
            analysed = Optional.of(ModelText.of(file, text));
        }
        return analysed.get();
    }

    Location location(Span span) {
        return new Location(uri, positions.range(span));
    }

    WorkspaceEdit edit(List<Edit> edits) {
        return new WorkspaceEdit(Map.of(uri, positions.edits(edits)));
    }

    /** Whether the client still has this text, in that version. */
    boolean isAt(int wanted) {
        return !closed && version == wanted;
    }

    void close() {
        closed = true;
    }

    void change(DidChangeTextDocumentParams params) {
        for (TextDocumentContentChangeEvent change : params.getContentChanges()) {
            Span span = change.getRange() == null ? new Span(0, text.length()) : positions.span(change.getRange());
            text = Edit.apply(text, List.of(new Edit(span, change.getText())));
            positions = new Positions(text);
        }
        version = Objects.requireNonNullElse(params.getTextDocument().getVersion(), version + 1);
        analysed = Optional.empty();
    }

    /** Drops the analysis if a table has changed since, and says whether it did. */
    boolean dropIfOutOfDate() {
        boolean outOfDate =
                analysed.filter(model -> model.tables().areOutOfDate()).isPresent();
        analysed = outOfDate ? Optional.empty() : analysed;
        return outOfDate;
    }
}
