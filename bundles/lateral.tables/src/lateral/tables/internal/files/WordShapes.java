package lateral.tables.internal.files;

import java.lang.Character.UnicodeScript;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Tells a word that some language could have from what a wrong code page makes of one. */
final class WordShapes {
    /** The letters that each language adds to a to z. */
    private static final List<String> LATIN_ALPHABETS = List.of(
            "äöüßé",
            "àâæçéèêëîïôœùûüÿ",
            "áéíñóúüªº",
            "áàâãçéêíóôõúüªº",
            "àèéìíòóùú",
            "àçèéíïòóúü",
            "åæøéóü",
            "åäöéü",
            "äöõüšž",
            "áðéíóúýþæöø",
            "áéëèíïóöü",
            "ąćęłńóśźż",
            "áčďéěíňóřšťúůýž",
            "áäčďéíĺľňóôŕšťúýž",
            "áéíóöőúüű",
            "čćđšž",
            "ăâîşţ",
            "âçğıİîöşûü",
            "ąčęėįšųūž",
            "āčēģīķļņšūž");

    private static final Pattern LETTERS = Pattern.compile("[\\p{L}\\p{M}]+");
    private static final Pattern IMPOSSIBLE = Pattern.compile(String.join(
            "|",
            // Undefined bytes, box drawing, half-width kana, and signs that no name has
            "[\\uFFFD\\p{Cc}\\p{Co}\\u2500-\\u25FF\\uFF61-\\uFF9F¤¦¨¬¯¸¶†‡ˆ˜ˇ˘˛˝˙ƒ₯ͺ]|[\\p{S}&&[^\\p{ASCII}]]{2}",
            // A sign inside a word, or a currency or a footnote's mark at its edge
            "\\p{L}[^\\p{L}\\p{M}\\p{ASCII}\\h\\u00AD’‘´·–—…°×\\u3000-\\u30FF\\uFF00-\\uFF60]+\\p{L}",
            "[£¥¹³¼½¾±]\\p{L}{2}|\\p{L}{3}[£¥¹³¼½¾±¿¡]",
            // A capital after a small letter
            "[\\p{Ll}&&[^ß\\p{ASCII}]][\\p{Lu}&&[^\\p{ASCII}]]|^[\\p{Ll}&&[^\\p{IsLatin}µ]]\\p{Lu}",
            "^[\\p{Lu}&&[^\\p{IsLatin}]]{2}\\p{Ll}{2}",
            // Letters in places where their languages hardly have them
            "\\p{L}þ|^Ý|[ºª]\\p{Ll}|[бвгджзклмнпрстфхцчшщ]й",
            // Letters that only end a word, or never start one
            "[ςìךםןףץ]\\p{L}|^[ðÐьъыЬЪЫ]|\\p{L}σ$",
            // No word in Latin letters has four accents in a row, or nothing else
            "[\\p{IsLatin}&&[^\\p{ASCII}äöõüąęółżśćźíéáířšžčıüğşç]]{4}|^[\\p{IsLatin}&&[^\\p{ASCII}]]{3,}$"));
    private static final Pattern GREEK_WITHOUT_ACCENT = Pattern.compile("[Α-Ω]?[α-ω]{4,}");

    private WordShapes() {}

    static boolean isAscii(String word) {
        return word.chars().allMatch(letter -> letter <= Byte.MAX_VALUE);
    }

    static boolean isPlausible(String word, Charset charset) {
        return !IMPOSSIBLE.matcher(word).find()
                && LETTERS.matcher(word).results().allMatch(letters -> isInOneAlphabet(letters.group(), charset));
    }

    private static boolean isInOneAlphabet(String word, Charset charset) {
        int[] special = word.chars()
                .filter(letter -> letter > Byte.MAX_VALUE && letter != 'µ')
                .toArray();
        if (special.length == 0) {
            return true;
        }
        if (Arrays.stream(special).allMatch(letter -> UnicodeScript.of(letter) == UnicodeScript.LATIN)) {
            return LATIN_ALPHABETS.stream()
                    .anyMatch(alphabet -> Arrays.stream(special)
                            .allMatch(letter -> alphabet.indexOf(letter) >= 0
                                    || alphabet.indexOf(Character.toLowerCase(letter)) >= 0));
        }
        if (charset.newEncoder().maxBytesPerChar() > 1) {
            boolean amidLatin = special.length == 1 && word.length() > 1;
            return !amidLatin && Arrays.stream(special).allMatch(letter -> isEveryday((char) letter, charset));
        }
        return special.length == word.length()
                && !GREEK_WITHOUT_ACCENT.matcher(word).matches();
    }

    /** Each East Asian standard lists its few thousand everyday characters in a block of their own. */
    private static boolean isEveryday(char letter, Charset charset) {
        byte[] bytes = String.valueOf(letter).getBytes(charset);
        int lead = bytes[0] & 0xFF;
        boolean highTrail = bytes.length == 2 && (bytes[1] & 0xFF) > 0xA0;
        return switch (charset.name()) {
            case "windows-31j" -> lead <= 0x83 || lead >= 0x88 && lead <= 0x98;
            case "x-windows-949" -> highTrail && lead >= 0xB0 && lead <= 0xC8;
            case "GB18030" -> highTrail && (lead == 0xA3 || lead >= 0xB0 && lead <= 0xD7);
            case "EUC-JP" -> lead <= 0xA5 || lead >= 0xB0 && lead <= 0xCF;
            default -> lead >= 0xA4 && lead <= 0xC6;
        };
    }
}
