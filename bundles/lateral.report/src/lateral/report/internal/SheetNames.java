package lateral.report.internal;

import java.util.Set;
import java.util.TreeSet;

/** Gives each sheet of a workbook a name that Excel accepts, whatever a supplier is called. */
final class SheetNames {
    private static final int LONGEST = 31;

    /** Excel ignores case, and keeps one name for itself. */
    private final Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

    SheetNames() {
        taken.add("History");
    }

    String claim(String wanted) {
        // An apostrophe would end the name where a filter refers to it.
        String plain = Wording.printable(wanted)
                .replaceAll("[\\\\/?*:\\[\\]]", "-")
                .replace('\'', '’')
                .replaceAll("_(?=x\\p{XDigit}{4}_)", "-")
                .strip();
        String stem = plain.isEmpty() ? "Sheet" : plain;
        String name = cut(stem, LONGEST);
        for (int number = 2; !taken.add(name); number++) {
            String suffix = " (" + number + ")";
            name = cut(stem, LONGEST - suffix.length()) + suffix;
        }
        return name;
    }

    private static String cut(String text, int length) {
        return text.length() <= length
                ? text
                : text.substring(0, Character.isLowSurrogate(text.charAt(length)) ? length - 1 : length)
                        .strip();
    }
}
