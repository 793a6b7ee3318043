package lateral.tables;

import java.nio.file.Path;
import java.util.Optional;

/**
 * A CSV file or a workbook. The content decides which it is, not the name.
 *
 * @param sheet the workbook's sheet; if absent, the visible one whose header fits best
 */
public record TableFile(Path path, Optional<String> sheet) {
    public static TableFile of(Path path) {
        return new TableFile(path, Optional.empty());
    }
}
