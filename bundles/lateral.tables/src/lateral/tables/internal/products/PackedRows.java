package lateral.tables.internal.products;

import java.util.Arrays;
import lateral.tables.RowAccount.RowCount;

/** The rows of one product as a string of numbers, seven bits to a byte, so that a usual row takes about five bytes. */
final class PackedRows {
    private static final int LOW_BITS = 0x7F;
    private static final int MORE = 0x80;

    private byte[] bytes = new byte[32];
    private int size;
    private int lastMark;
    private long rows;
    private double units;

    /** Starts a row. Marks rise, so only their steps are kept. */
    void addMark(int mark) {
        add(mark - lastMark);
        lastMark = mark;
    }

    void add(int number) {
        if (size + Long.BYTES > bytes.length) {
            bytes = Arrays.copyOf(bytes, size + size / 4 + Long.BYTES);
        }
        int rest = number;
        for (; rest > LOW_BITS; rest >>>= 7) {
            bytes[size++] = (byte) (rest & LOW_BITS | MORE);
        }
        bytes[size++] = (byte) rest;
    }

    void count(double quantity) {
        rows++;
        units += quantity;
    }

    RowCount count() {
        return new RowCount(rows, units);
    }

    void trim() {
        bytes = Arrays.copyOf(bytes, size);
    }

    /** Reads the numbers back. Any number of cursors may do so at once. */
    final class Cursor {
        private int at;

        boolean hasNext() {
            return at < size;
        }

        int next() {
            int number = 0;
            int shift = 0;
            for (; bytes[at] < 0; shift += 7) {
                number |= (bytes[at++] & LOW_BITS) << shift;
            }
            return number | bytes[at++] << shift;
        }
    }
}
