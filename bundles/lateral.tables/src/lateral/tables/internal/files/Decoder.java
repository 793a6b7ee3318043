package lateral.tables.internal.files;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lateral.tables.CellPosition;
import lateral.tables.TableProblem.Severity;
import lateral.tables.TextFiles.DecodedText;
import lateral.tables.internal.Problems;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.TableRefusal;
import lateral.tables.internal.Words;

/** Finds the encoding of a text file: by its mark, by the zero bytes of UTF-16, by trying UTF-8, and only then by guess. */
public final class Decoder {

    /** UTF-32 comes first, since its little-endian mark starts with that of UTF-16. */
    private static final List<Charset> MARKED =
            List.of(UTF_8, Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE);

    private static final String MARK = "\uFEFF";
    private static final String DOS_END_OF_FILE = "\u001A";
    private static final Pattern ACCENTED_WORD = Pattern.compile("[a-zA-Z]{0,20}+[\\p{L}&&[^a-zA-Z]]\\p{L}*");

    private static final Pattern SPECIAL_WORD = Pattern.compile("[a-zA-Z]{0,20}+[^\\p{ASCII}\\h][^\\x00-\\x40]*");

    private static final int SAMPLE = 4096;
    static final String CURE = "Save it as UTF-8 text.";

    private final Optional<Charset> stated;
    private final List<String> expected;
    private final String ifWrong;
    private final Problems problems;

    private Decoder(Optional<Charset> stated, List<String> expected, String ifWrong, Problems problems) {
        this.stated = stated;
        this.expected = expected;
        this.ifWrong = ifWrong;
        this.problems = problems;
    }

    public static Decoder ofModel(Problems problems) {
        return new Decoder(Optional.empty(), List.of(), "save it as UTF-8.", problems);
    }

    /** @param expected words that the table is likely to hold */
    static Decoder ofTable(Optional<String> encoding, List<String> expected, Problems problems) {
        String ifWrong = "save it as UTF-8, or name its code page in the model, as in (encoding: \"windows-1250\").";
        return new Decoder(encoding.map(Decoder::named), expected, ifWrong, problems);
    }

    private static Charset named(String name) {
        try {
            return Charset.forName(name.strip().replaceFirst("^(?=\\d+$)", "cp"));
        } catch (IllegalArgumentException unknown) {
            throw new TableRefusal(
                    TableCode.TEXT_ENCODING,
                    "There is no encoding " + Words.quote(name)
                            + ". Name one such as 'UTF-8', 'windows-1250', 'windows-1251', 'Shift_JIS' or 'GBK'.");
        }
    }

    public DecodedText decode(byte[] bytes) {
        try {
            Charset charset = detect(() -> new ByteArrayInputStream(bytes));
            return new DecodedText(trim(new String(bytes, charset)), charset);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** Judges all of the bytes in constant memory, and refuses what is no text. */
    Charset detect(Survey.Bytes bytes) throws IOException {
        Optional<Charset> evident = evident(bytes);
        Charset charset = evident.orElse(UTF_8);
        TextCheck check = TextCheck.of(bytes, charset, problems);
        // A file may well contain the replacement character itself.
        if (check.firstDamage().isEmpty() || isValid(bytes, charset)) {
            return charset;
        }
        if (evident.isEmpty()) {
            CodePages.Guess guess = CodePages.guess(bytes, expected, problems);
            // A few East Asian characters are often half valid as UTF-8.
            boolean eastAsian =
                    guess.plausible() && guess.charset().newEncoder().maxBytesPerChar() > 1;
            if (eastAsian || !check.isMostlyDecoded()) {
                noteGuess(bytes, guess);
                return guess.charset();
            }
        }
        CellPosition position = check.firstDamage().get();
        throw new TableRefusal(
                TableCode.TEXT_ENCODING,
                position,
                stated.equals(Optional.of(charset))
                        ? "The model says that the file is " + charset + " text, but the character at " + position
                                + " is not. Correct the encoding, or leave it out."
                        : "The file is " + charset + " text, but the character at " + position
                                + " is damaged or in another encoding. Type it again. " + CURE);
    }

    /** The text without its byte-order marks. */
    static BufferedReader open(Survey.Bytes bytes, Charset charset) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(bytes.open(), charset));
        try {
            do {
                in.mark(1);
            } while (in.read() == MARK.charAt(0));
            in.reset();
            return in;
        } catch (IOException failure) {
            in.close();
            throw failure;
        }
    }

    /** The encoding that need not be guessed. A byte-order mark beats what the model states, since the file was then saved again. */
    private Optional<Charset> evident(Survey.Bytes bytes) throws IOException {
        try (InputStream in = bytes.open()) {
            byte[] start = in.readNBytes(SAMPLE);
            return marked(start).or(() -> stated).or(() -> unmarkedWide(start));
        }
    }

    private static boolean isValid(Survey.Bytes bytes, Charset charset) throws IOException {
        try (Reader in = new InputStreamReader(bytes.open(), charset.newDecoder())) {
            in.transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException damaged) {
            return false;
        }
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
        int length = bytes.length;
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

    /** Only letters can change a name, so currency signs and no-break spaces go without a note. */
    private void noteGuess(Survey.Bytes bytes, CodePages.Guess guess) throws IOException {
        Matcher word = (guess.plausible() ? ACCENTED_WORD : SPECIAL_WORD).matcher("");
        try (BufferedReader in = open(bytes, guess.charset())) {
            int number = 1;
            for (String line = in.readLine(); line != null; line = in.readLine(), number++) {
                problems.poll();
                if (!WordShapes.isAscii(line) && word.reset(line).find()) {
                    noteGuess(guess, word.group(), CellPosition.inText(number, word.start() + 1));
                    return;
                }
            }
        }
    }

    private void noteGuess(CodePages.Guess guess, String word, CellPosition position) {
        boolean western = guess.charset().equals(CodePages.WESTERN);
        String name = guess.charset().name().replace("x-", "").replace("windows", "Windows");
        problems.add(
                TableCode.TEXT_ENCODING,
                guess.plausible() && (western || guess.sure()) ? Severity.INFO : Severity.WARNING,
                Optional.of(position),
                () -> "The file is not UTF-8, so it was read as " + name + ", which gives " + Words.quote(word)
                        + ". If that is wrong, " + ifWrong);
    }
}
