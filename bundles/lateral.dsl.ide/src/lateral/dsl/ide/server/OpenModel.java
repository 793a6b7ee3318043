package lateral.dsl.ide.server;

import java.net.URI;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import lateral.dsl.ide.Edit;
import lateral.dsl.ide.ModelText;
import lateral.dsl.ide.Span;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;

/** A model as the client has it. It is analysed when first asked for after a change. */
final class OpenModel {
    private final String uri;
    private final Path file;
    private Positions positions;
    private String text;
    private int version;
    private Optional<ModelText> analysed = Optional.empty();

    OpenModel(TextDocumentItem item) {
        uri = item.getUri();
        file = locate(uri);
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

    /** A text that was never saved looks for its tables in the working folder. */
    private static Path locate(String uri) {
        try {
            // Some clients leave spaces and accents unescaped.
            return Path.of(URI.create(URI.create(uri.replace(" ", "%20")).toASCIIString()));
        } catch (IllegalArgumentException | FileSystemNotFoundException notAFile) {
            return Path.of("untitled.inv").toAbsolutePath();
        }
    }
}
