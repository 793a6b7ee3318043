package lateral.report.document;

import java.util.List;
import java.util.Optional;

/**
 * A result laid out for a reader.
 *
 * @param dataRead one line on the data behind it, which stands right below the subtitle
 * @param pages the first is the summary
 */
public record Document(String title, String subtitle, Optional<String> dataRead, List<Page> pages) {

    public Document {
        pages = List.copyOf(pages);
    }

    /** A tab of the result editor, or a section of a report. Its blocks run from top to bottom. */
    public record Page(String title, List<Block> blocks) {
        public Page {
            blocks = List.copyOf(blocks);
        }

        public static Page of(String title, Block... blocks) {
            return new Page(title, List.of(blocks));
        }
    }
}
