package lateral.tables.internal.products;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lateral.tables.internal.grid.RowCells;

/** Numbers the different texts of a column, and finds one in a row without making a string of it. */
final class TextPool {
    static final int FULL = -1;

    private final int capacity;
    private final List<char[]> spellings = new ArrayList<>();
    private final List<String> texts = new ArrayList<>();

    /** Open addressing; a slot holds a text's number plus one. */
    private int[] slots = new int[16];

    /** @param capacity how many texts it takes, so that a column of receipts does not fill the memory */
    TextPool(int capacity) {
        this.capacity = capacity;
    }

    /** The number of a cell's text, or {@link #FULL} if it is new and there is no room. */
    int number(RowCells row, int column) {
        char[] chars = row.chars();
        int from = row.start(column);
        int to = row.end(column);
        int slot = slot(chars, from, to);
        if (slots[slot] > 0 || texts.size() == capacity) {
            return slots[slot] - 1;
        }
        spellings.add(Arrays.copyOfRange(chars, from, to));
        texts.add(row.text(column));
        slots[slot] = texts.size();
        if (2 * texts.size() > slots.length) {
            slots = new int[2 * slots.length];
            for (int number = 0; number < texts.size(); number++) {
                slots[slot(spellings.get(number), 0, spellings.get(number).length)] = number + 1;
            }
        }
        return texts.size() - 1;
    }

    private int slot(char[] chars, int from, int to) {
        int hash = 0;
        for (int at = from; at < to; at++) {
            hash = (hash + chars[at]) * 0x9E3779B1;
        }
        int slot = (hash ^ hash >>> 15) & slots.length - 1;
        while (slots[slot] > 0) {
            char[] known = spellings.get(slots[slot] - 1);
            if (Arrays.equals(known, 0, known.length, chars, from, to)) {
                break;
            }
            slot = slot + 1 & slots.length - 1;
        }
        return slot;
    }

    /** Trimmed, so that one may come twice. */
    List<String> texts() {
        return texts;
    }
}
