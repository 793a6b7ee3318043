package lateral.run.adjust;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import lateral.dsl.syntax.ModelEncoding;
import lateral.tables.TextFiles;

/** A text file with its bytes, so that it can be written back in its own encoding. */
record StoredText(Path file, Optional<byte[]> bytes, String text, ModelEncoding encoding) {

    /** For a file that does not exist yet. */
    static StoredText fresh(Path file, String text) {
        return new StoredText(file, Optional.empty(), text, ModelEncoding.UTF_8);
    }

    /** Empty if it is no text, such as a workbook. */
    static Optional<StoredText> read(Path file) throws IOException {
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            throw new IOException("Cannot read " + file + ".");
        }
        byte[] bytes = Files.readAllBytes(file);
        return TextFiles.decode(bytes)
                .value()
                .map(found -> new StoredText(
                        file, Optional.of(bytes), found.content(), ModelEncoding.of(bytes, found.charset())));
    }

    FileChange changedTo(String other) {
        return new FileChange(file, bytes, Optional.of(encoding.encode(other)));
    }
}
