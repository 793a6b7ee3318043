package lateral.tables;

import java.nio.charset.Charset;
import java.util.Optional;
import lateral.core.Progress;
import lateral.tables.internal.Problems;
import lateral.tables.internal.files.Decoder;

/** Decodes a text file, however it was saved. */
public final class TextFiles {
    /** @param content without a byte-order mark, and with its line ends as they were */
    public record DecodedText(String content, Charset charset) {}

    private TextFiles() {}

    /** Takes UTF-8 and UTF-16 with or without a byte-order mark, UTF-32 with one, and guesses a code page. */
    public static Reading<DecodedText> decode(byte[] bytes) {
        return Problems.collect(
                Progress.NONE, problems -> Optional.of(Decoder.ofModel(problems).decode(bytes)));
    }
}
