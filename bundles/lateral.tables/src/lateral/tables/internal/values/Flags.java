package lateral.tables.internal.values;

import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;

/** Reads cells that say yes or no. */
public final class Flags {
    private static final Set<String> YES = Set.of(
            "yes",
            "y",
            "true",
            "t",
            "x",
            "in stock",
            "available",
            "ja",
            "j",
            "wahr",
            "oui",
            "vrai",
            "si",
            "sí",
            "sì",
            "sim",
            "verdadero",
            "vero",
            "waar",
            "tak",
            "ano",
            "evet",
            "да",
            "истина",
            "ναι",
            "是",
            "はい",
            "예",
            "✓");
    private static final Set<String> NO = Set.of(
            "no",
            "n",
            "false",
            "f",
            "out of stock",
            "oos",
            "unavailable",
            "nein",
            "falsch",
            "non",
            "faux",
            "não",
            "falso",
            "nee",
            "onwaar",
            "nej",
            "nei",
            "nie",
            "ne",
            "hayır",
            "нет",
            "ложь",
            "όχι",
            "否",
            "いいえ",
            "아니오",
            "✗");

    private Flags() {}

    /** 1 for yes and 0 for no; nothing for anything else, numbers included. */
    public static OptionalInt of(String text) {
        String word = text.toLowerCase(Locale.ROOT);
        return YES.contains(word) ? OptionalInt.of(1) : NO.contains(word) ? OptionalInt.of(0) : OptionalInt.empty();
    }

    public static boolean isValue(String text) {
        return of(text).isPresent() || NumberReader.isNumber(text);
    }
}
