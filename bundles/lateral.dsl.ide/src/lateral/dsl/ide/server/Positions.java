package lateral.dsl.ide.server;

import java.util.List;
import lateral.dsl.Place;
import lateral.dsl.ide.Edit;
import lateral.dsl.ide.Span;
import lateral.tables.Lines;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;

/** Converts between offsets in a text and the protocol's positions. Both count UTF-16 characters. */
final class Positions {
    private final String text;
    private final Lines lines;

    Positions(String text) {
        this.text = text;
        lines = new Lines(text);
    }

    /** A position past the end of its line, or of the text, means that end. */
    int offset(Position position) {
        int low = 0;
        int high = text.length();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (lines.line(middle) <= position.getLine()) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        int offset = low;
        while (offset - low < position.getCharacter()
                && offset < text.length()
                && "\r\n".indexOf(text.charAt(offset)) < 0) {
            offset++;
        }
        return offset;
    }

    Span span(Range range) {
        int start = offset(range.getStart());
        return Span.between(start, Math.max(start, offset(range.getEnd())));
    }

    Position position(int offset) {
        return new Position(lines.line(offset) - 1, lines.column(offset) - 1);
    }

    Range range(Span span) {
        return new Range(position(span.offset()), position(span.end()));
    }

    List<TextEdit> edits(List<Edit> edits) {
        return edits.stream()
                .map(edit -> new TextEdit(range(edit.span()), edit.replacement()))
                .toList();
    }

    /** The start of a table's cell. Editors widen an empty range to the word there. */
    static Location cell(Place place) {
        Position start = new Position(Math.max(0, place.line() - 1), Math.max(0, place.column() - 1));
        return new Location(place.file().normalize().toUri().toString(), new Range(start, start));
    }
}
