package lateral.dsl.syntax;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** @param marked whether the file starts with a byte-order mark */
public record ModelEncoding(Charset charset, boolean marked) {
    public static final ModelEncoding UTF_8 = new ModelEncoding(StandardCharsets.UTF_8, false);

    private static final String MARK = "\uFEFF";

    /** The encoding of bytes whose character set is known. */
    public static ModelEncoding of(byte[] bytes, Charset charset) {
        byte[] mark = MARK.getBytes(charset);
        return new ModelEncoding(
                charset,
                charset.newEncoder().canEncode(MARK) && Arrays.equals(mark, Arrays.copyOf(bytes, mark.length)));
    }

    /** Turns to UTF-8 for a text with a letter that the code page lacks. */
    public byte[] encode(String text) {
        return charset.newEncoder().canEncode(text)
                ? ((marked ? MARK : "") + text).getBytes(charset)
                : text.getBytes(StandardCharsets.UTF_8);
    }
}
