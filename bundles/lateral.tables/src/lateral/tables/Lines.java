package lateral.tables;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Turns offsets into lines and columns. A line ends in LF, CR LF or CR. */
public final class Lines {
    private final int[] starts;
    private final String separator;

    public Lines(CharSequence text) {
        IntStream.Builder found = IntStream.builder().add(0);
        for (int offset = 0; offset < text.length(); offset++) {
            char letter = text.charAt(offset);
            if (letter == '\n' || letter == '\r' && (offset + 1 == text.length() || text.charAt(offset + 1) != '\n')) {
                found.add(offset + 1);
            }
        }
        starts = found.build().toArray();
        boolean twoCharacters = starts.length > 1 && starts[1] > 1 && text.charAt(starts[1] - 2) == '\r';
        separator = starts.length == 1 ? "\n" : twoCharacters ? "\r\n" : String.valueOf(text.charAt(starts[1] - 1));
    }

    /** Counted from 1. */
    public int line(int offset) {
        int found = Arrays.binarySearch(starts, offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** Counted from 1. */
    public int column(int offset) {
        return offset - starts[line(offset) - 1] + 1;
    }

    public CellPosition position(int offset) {
        return CellPosition.inText(line(offset), column(offset));
    }

    /** The line end that the text uses first, for edits to follow. */
    public String separator() {
        return separator;
    }
}
