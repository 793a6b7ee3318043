package lateral.tables;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.jdt.annotation.Nullable;

/** A numbered list of names, looked up the way that people spell them. */
public final class Names {
    private static final int AMBIGUOUS = -1;

    private final List<String> names;
    private final Map<String, Integer> exact = new HashMap<>();
    private final Map<String, Integer> folded = new HashMap<>();

    public Names(List<String> names) {
        this.names = names.stream().map(Names::normalize).toList();
        for (int index = 0; index < this.names.size(); index++) {
            String name = this.names.get(index);
            if (exact.putIfAbsent(name, index) == null) {
                folded.merge(fold(name), index, (first, second) -> AMBIGUOUS);
            }
        }
    }

    /** Composes accents (NFC), drops invisible marks, trims, and makes each run of white space one plain space. */
    public static String normalize(String name) {
        StringBuilder plain = new StringBuilder(name.length());
        boolean gap = false;
        for (char letter : name.toCharArray()) {
            if (Character.isWhitespace(letter) || Character.isSpaceChar(letter)) {
                gap = !plain.isEmpty();
            } else if ("\u00AD\u200B\u200E\u200F\u2060\uFEFF".indexOf(letter) < 0) {
                plain.append(gap ? " " : "").append(letter);
                gap = false;
            }
        }
        return Normalizer.normalize(plain, Normalizer.Form.NFC);
    }

    public int size() {
        return names.size();
    }

    public String get(int index) {
        return names.get(index);
    }

    /** The number of a name. Case is ignored only if no name matches exactly and just one matches that way. */
    public OptionalInt find(String name) {
        String normal = normalize(name);
        int index = exact.getOrDefault(normal, folded.getOrDefault(fold(normal), AMBIGUOUS));
        return index == AMBIGUOUS ? OptionalInt.empty() : OptionalInt.of(index);
    }

    /** The name that was probably meant, if one is only a slip or two away. */
    public Optional<String> nearest(String name) {
        String wanted = fold(normalize(name));
        int allowed = wanted.length() < 6 ? 1 : 2;
        Optional<String> best = Optional.empty();
        for (String candidate : names) {
            if (Math.abs(candidate.length() - wanted.length()) <= allowed) {
                int slips = slips(wanted, fold(candidate), allowed);
                if (slips <= allowed && slips < wanted.length()) {
                    best = Optional.of(candidate);
                    allowed = slips - 1;
                }
            }
        }
        return best;
    }

    private static String fold(String name) {
        return name.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
    }

    /** The letters to add, drop, change or swap to turn one word into the other, counted up to one past the limit. */
    private static int slips(String one, String other, int limit) {
        int same = 0;
        while (same < Math.min(one.length(), other.length()) && one.charAt(same) == other.charAt(same)) {
            same++;
        }
        String left = one.substring(same);
        String right = other.substring(same);
        if (left.isEmpty() || right.isEmpty()) {
            return Math.min(left.length() + right.length(), limit + 1);
        }
        if (limit == 0) {
            return 1;
        }
        int rest = Math.min(
                slips(left.substring(1), right.substring(1), limit - 1),
                Math.min(slips(left.substring(1), right, limit - 1), slips(left, right.substring(1), limit - 1)));
        if (left.startsWith(right.substring(0, 1), 1) && right.startsWith(left.substring(0, 1), 1)) {
            rest = Math.min(rest, slips(left.substring(2), right.substring(2), limit - 1));
        }
        return 1 + rest;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Names that && names.equals(that.names);
    }

    @Override
    public int hashCode() {
        return names.hashCode();
    }

    public List<String> all() {
        return names;
    }
}
