package lateral.ui.internal.help;

import java.util.List;
import java.util.stream.Collectors;

/**
 * A block of a page. A row has a cell for each column, and any other passage has one.
 *
 * @param depth a heading's level, or else the number of lists around it
 * @param mark a heading's anchor, an image's path, or the bullet of a list's item
 */
record Passage(Kind kind, int depth, String mark, List<List<Phrase>> cells) {
    enum Kind {
        HEADING,
        PARAGRAPH,
        LISTING,
        HEADER,
        ROW,
        IMAGE
    }

    enum Face {
        PLAIN,
        ITALIC,
        BOLD,
        CODE,
        SECTION,
        TITLE
    }

    /** @param link the address that it leads to, or empty */
    record Phrase(String text, Face face, String link) {
        Phrase reading(String other) {
            return new Phrase(other, face, link);
        }
    }

    String text() {
        return cells.stream()
                .map(cell -> cell.stream().map(Phrase::text).collect(Collectors.joining()))
                .collect(Collectors.joining(" "));
    }
}
