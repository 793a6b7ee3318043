package lateral.dsl.ide;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import lateral.dsl.syntax.Limits;
import lateral.dsl.syntax.ModelEncoding;
import lateral.tables.TextFiles;

/** Tells an editor how a model file is encoded, so that it shows what the solvers read. */
public final class Encodings {
    private Encodings() {}

    /** Empty if the content is no text, or is damaged. */
    public static Optional<ModelEncoding> detect(InputStream content) throws IOException {
        byte[] bytes = content.readNBytes(Limits.MODEL_SIZE);
        return TextFiles.decode(bytes).value().map(text -> ModelEncoding.of(bytes, text.charset()));
    }
}
