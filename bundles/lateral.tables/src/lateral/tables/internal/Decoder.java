package lateral.tables.internal;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lateral.tables.CellPosition;
import lateral.tables.Lines;
import lateral.tables.TableProblem.Severity;
import lateral.tables.TextFiles.Text;

/** Finds the encoding of a text file: by its mark, by the zero bytes of UTF-16, by trying UTF-8, and only then by guess. */
public final class Decoder {
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    /** UTF-32 comes first, since its little-endian mark starts with that of UTF-16. */
    private static final List<Charset> MARKED =
            List.of(UTF_8, Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE);

    private static final String MARK = "\uFEFF";
    private static final char UNDECODABLE = '\uFFFD';
    private static final String DOS_END_OF_FILE = "\u001A";
    private static final Pattern ACCENTED_WORD = Pattern.compile("[a-zA-Z]{0,20}+[\\p{L}&&[^a-zA-Z]]\\p{L}*");

    /** What other scripts turn into: no Western word has four special characters in a row. */
    private static final Pattern GARBLED_WORD = Pattern.compile("[^\\p{ASCII}\\h]{4,}|\\uFFFD");

    private static final int SAMPLE = 4096;
    private static final String CURE = "Save it as UTF-8 text.";

    private Decoder() {}

    public static Text decode(byte[] bytes, Problems problems) {
        Optional<Charset> evident = marked(bytes).or(() -> unmarkedWide(bytes));
        Charset charset = evident.orElse(UTF_8);
        String text = trim(new String(bytes, charset));
        refuseBinary(text);
        int damage = text.indexOf(UNDECODABLE);
        // A file may well contain the replacement character itself.
        if (damage < 0 || charset.encode(charset.decode(ByteBuffer.wrap(bytes))).equals(ByteBuffer.wrap(bytes))) {
            return new Text(text, charset);
        }
        if (evident.isPresent() || isMostlyDecoded(text)) {
            CellPosition position = new Lines(text).position(damage);
            throw new TableRefusal(
                    TableCode.TEXT_ENCODING,
                    position,
                    "The file is " + charset + " text, but the character at " + position
                            + " is damaged or in another encoding. Type it again. " + CURE);
        }
        String guess = trim(new String(bytes, WINDOWS));
        noteGuess(guess, problems);
        return new Text(guess, WINDOWS);
    }

    private static Optional<Charset> marked(byte[] bytes) {
        return MARKED.stream()
                .filter(charset -> {
                    byte[] mark = MARK.getBytes(charset);
                    return Arrays.equals(bytes, 0, Math.min(mark.length, bytes.length), mark, 0, mark.length);
                })
                .findFirst();
    }

    /** Digits, separators and Latin letters leave every second byte of UTF-16 zero. */
    private static Optional<Charset> unmarkedWide(byte[] bytes) {
        int length = Math.min(bytes.length, SAMPLE);
        int[] zeros = new int[2];
        for (int at = 0; at < length; at++) {
            zeros[at % 2] += bytes[at] == 0 ? 1 : 0;
        }
        int most = Math.max(zeros[0], zeros[1]);
        if (most * 8 <= length || most <= 4 * Math.min(zeros[0], zeros[1])) {
            return Optional.empty();
        }
        return Optional.of(most == zeros[0] ? UTF_16BE : UTF_16LE);
    }

    private static String trim(String text) {
        int start = 0;
        while (text.startsWith(MARK, start)) {
            start++;
        }
        return text.substring(start, text.length() - (text.endsWith(DOS_END_OF_FILE) ? 1 : 0));
    }

    private static void refuseBinary(String text) {
        long controls = text.chars()
                .limit(SAMPLE)
                .filter(letter -> letter < ' ' && !Character.isWhitespace(letter))
                .count();
        if (text.indexOf(0) >= 0 || controls * 20 > Math.min(text.length(), SAMPLE)) {
            throw new TableRefusal(TableCode.TEXT_ENCODING, "The file holds binary data, not text. " + CURE);
        }
    }

    /** Text in a code page is hardly ever valid UTF-8 by chance, so this is UTF-8 with something pasted into it. */
    private static boolean isMostlyDecoded(String text) {
        return text.chars()
                        .filter(letter -> letter > Byte.MAX_VALUE)
                        .map(letter -> letter == UNDECODABLE ? -1 : 1)
                        .sum()
                >= 0;
    }

    /** Only letters can change a name, so currency signs and no-break spaces go without a note. */
    private static void noteGuess(String text, Problems problems) {
        Matcher garbled = GARBLED_WORD.matcher(text);
        boolean unlikely = garbled.find();
        Matcher word = unlikely ? garbled : ACCENTED_WORD.matcher(text);
        if (unlikely || word.find()) {
            problems.add(
                    TableCode.TEXT_ENCODING,
                    unlikely ? Severity.WARNING : Severity.INFO,
                    Optional.of(new Lines(text).position(word.start())),
                    () -> "The file is not UTF-8, so it was read as Windows-1252, which gives "
                            + Words.quote(word.group()) + ". If that is wrong, save it as UTF-8.");
        }
    }
}
