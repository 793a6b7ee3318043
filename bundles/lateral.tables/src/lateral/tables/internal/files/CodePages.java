package lateral.tables.internal.files;

import com.ibm.icu.text.CharsetDetector;
import com.ibm.icu.text.CharsetMatch;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lateral.tables.internal.Problems;

/**
 * Guesses the code page of a text that is not Unicode. ICU's statistics need sentences, and a table may hold only a few
 * names. So the code pages that spell impossible words are ruled out first, and ICU chooses among the others.
 */
final class CodePages {
    /** @param sure whether the model's own words or ICU bear it out */
    record Guess(Charset charset, boolean plausible, boolean sure) {}

    static final Charset WESTERN = Charset.forName("windows-1252");

    /** Where nothing else decides, the earlier wins. Korean is valid Chinese, but seldom the other way round. */
    private static final List<String> OTHERS = List.of(
            "windows-1250",
            "ISO-8859-2",
            "windows-1254",
            "windows-1257",
            "windows-1251",
            "windows-1253",
            "ISO-8859-7",
            "windows-31j",
            "x-windows-949",
            "GB18030",
            "Big5",
            "EUC-JP",
            "KOI8-R",
            "IBM866",
            "windows-1255",
            "windows-1256");

    /** ICU's confidence, out of 100, that chance does not reach. It gives 10 to whatever is merely valid. */
    private static final int CONFIDENT = 30;

    /** ICU's statistics of letter triples can overrule a plausible Western reading only with this many words. */
    private static final int MANY_WORDS = 20;

    private static final int MOST_WORDS = 500;
    private static final int LONGEST_WORD = 60;

    /** Every trailing byte of the East Asian code pages is in this range too. */
    private static final int FIRST_LETTER = 0x40;

    private final List<byte[]> words;

    private CodePages(List<byte[]> words) {
        this.words = words;
    }

    /** @param expected words that the text is likely to hold, such as the names of the model's warehouses */
    static Guess guess(Survey.Bytes text, List<String> expected, Problems problems) throws IOException {
        CodePages pages = new CodePages(specialWords(text, problems));
        Set<String> wanted = expected.stream()
                .flatMap(name -> Stream.of(name.toLowerCase(Locale.ROOT).split("[\\x00-\\x3F]")))
                .filter(word -> !WordShapes.isAscii(word))
                .collect(Collectors.toSet());
        if (!wanted.isEmpty()) {
            ToLongFunction<Charset> hits = charset -> pages.read(charset)
                    .filter(word -> wanted.contains(word.toLowerCase(Locale.ROOT)))
                    .count();
            Charset best = candidates().max(Comparator.comparingLong(hits)).orElseThrow();
            // 'Köln' has the same bytes in several code pages, so a hit settles only what the others miss.
            if (hits.applyAsLong(best) > hits.applyAsLong(WESTERN)) {
                long most = hits.applyAsLong(best);
                List<Charset> tied = candidates()
                        .filter(charset -> hits.applyAsLong(charset) == most)
                        .toList();
                return new Guess(pages.mostPlausible(tied).get(0), true, true);
            }
        }
        return pages.byWords();
    }

    private Guess byWords() {
        if (oddWords(WESTERN) == 0 && words.size() < MANY_WORDS) {
            return new Guess(WESTERN, true, false);
        }
        List<Charset> likely = mostPlausible(candidates().toList());
        Optional<Charset> detected = detect(likely);
        Charset charset = detected.orElse(likely.get(0));
        return new Guess(charset, oddWords(charset) * 4 < words.size(), detected.isPresent());
    }

    private static Stream<Charset> candidates() {
        return Stream.concat(
                Stream.of(WESTERN), OTHERS.stream().filter(Charset::isSupported).map(Charset::forName));
    }

    private List<Charset> mostPlausible(List<Charset> charsets) {
        Map<Charset, Long> odd = charsets.stream().collect(Collectors.toMap(charset -> charset, this::oddWords));
        long fewest = Collections.min(odd.values());
        // One strange name among many does not make a Western file something else.
        return charsets.stream()
                .filter(charset -> odd.get(charset) <= fewest + (charset.equals(WESTERN) ? words.size() / 10 : 0))
                .toList();
    }

    private long oddWords(Charset charset) {
        return read(charset)
                .filter(word -> !WordShapes.isPlausible(word, charset))
                .count();
    }

    private Stream<String> read(Charset charset) {
        return words.stream().map(word -> new String(word, charset));
    }

    /** ICU's choice among some code pages, if it is confident and well ahead of the first of them. */
    private Optional<Charset> detect(List<Charset> charsets) {
        ByteArrayOutputStream sample = new ByteArrayOutputStream();
        for (byte[] word : words) {
            sample.write(' ');
            sample.writeBytes(word);
        }
        Map<Charset, Integer> confidence = new HashMap<>();
        for (CharsetMatch match :
                new CharsetDetector().setText(sample.toByteArray()).detectAll()) {
            if (Charset.isSupported(match.getName())) {
                List<String> reading = read(Charset.forName(match.getName())).toList();
                charsets.stream()
                        .filter(charset -> read(charset).toList().equals(reading))
                        .forEach(charset -> confidence.merge(charset, match.getConfidence(), Math::max));
            }
        }
        int first = confidence.getOrDefault(charsets.get(0), 0);
        return charsets.stream()
                .filter(charset -> confidence.getOrDefault(charset, 0) >= CONFIDENT)
                .filter(charset -> charset.equals(charsets.get(0)) || confidence.get(charset) >= 2 * first)
                .max(Comparator.comparing(confidence::get));
    }

    /** The different words that have a byte outside ASCII, since the rest of a table tells nothing. */
    private static List<byte[]> specialWords(Survey.Bytes text, Problems problems) throws IOException {
        Set<ByteBuffer> found = new LinkedHashSet<>();
        byte[] block = new byte[Survey.BLOCK];
        byte[] word = new byte[LONGEST_WORD];
        int length = 0;
        boolean special = false;
        try (InputStream in = new SequenceInputStream(text.open(), new ByteArrayInputStream(new byte[] {'\n'}))) {
            for (int read = in.read(block); read > 0 && found.size() < MOST_WORDS; read = in.read(block)) {
                problems.pollNow();
                for (int at = 0; at < read && found.size() < MOST_WORDS; at++) {
                    if (block[at] >= 0 && block[at] < FIRST_LETTER) {
                        if (special) {
                            found.add(ByteBuffer.wrap(Arrays.copyOf(word, length)));
                        }
                        length = 0;
                        special = false;
                    } else {
                        special |= block[at] < 0;
                        if (length < LONGEST_WORD) {
                            word[length++] = block[at];
                        }
                    }
                }
            }
        }
        return found.stream().map(ByteBuffer::array).toList();
    }
}
