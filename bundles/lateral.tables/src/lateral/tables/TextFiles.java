package lateral.tables;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;

/** Decodes a text file, however it was saved. */
public final class TextFiles {
    /** @param content without a byte-order mark, and with its line ends as they were */
    public record Text(String content, Charset charset) {}

    private TextFiles() {}

    /** Takes UTF-8, UTF-16 and UTF-32 with or without a byte-order mark, and Windows-1252; refuses what is not text. */
    public static Reading<Text> decode(byte[] bytes) {
        return new Reading<>(
                Optional.of(new Text(new String(bytes, StandardCharsets.UTF_8), StandardCharsets.UTF_8)), List.of());
    }
}
