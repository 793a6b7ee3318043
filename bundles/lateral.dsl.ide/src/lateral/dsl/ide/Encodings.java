package lateral.dsl.ide;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import lateral.dsl.syntax.Limits;
import lateral.tables.TextFiles;

/** Tells an editor how a model file is encoded, so that it shows what the solvers read. */
public final class Encodings {
    private static final String MARK = "\uFEFF";

    /** @param marked whether the file starts with a byte-order mark */
    public record Encoding(Charset charset, boolean marked) {}

    private Encodings() {}

    /** Empty if the content is no text, or is damaged. */
    public static Optional<Encoding> detect(InputStream content) throws IOException {
        byte[] bytes = content.readNBytes(Limits.MODEL_SIZE);
        return TextFiles.decode(bytes).value().map(TextFiles.Text::charset).map(charset -> {
            String start = new String(bytes, 0, Math.min(bytes.length, 4), StandardCharsets.ISO_8859_1);
            boolean marked = charset.newEncoder().canEncode(MARK)
                    && start.startsWith(new String(MARK.getBytes(charset), StandardCharsets.ISO_8859_1));
            return new Encoding(charset, marked);
        });
    }
}
