package lateral.tables.internal;

import java.util.Arrays;
import lateral.tables.Position;

/** Finds the line and column of an offset in a text with any line ends. */
public final class Lines {
    private final int[] starts;

    public Lines(CharSequence text) {
        IntList found = new IntList();
        found.add(0);
        for (int at = 0; at < text.length(); at++) {
            char letter = text.charAt(at);
            if (letter == '\n' || letter == '\r' && (at + 1 == text.length() || text.charAt(at + 1) != '\n')) {
                found.add(at + 1);
            }
        }
        starts = found.toArray();
    }

    public Position position(int offset) {
        int found = Arrays.binarySearch(starts, offset);
        int line = found >= 0 ? found : -found - 2;
        return Position.inText(line + 1, offset - starts[line] + 1);
    }
}
