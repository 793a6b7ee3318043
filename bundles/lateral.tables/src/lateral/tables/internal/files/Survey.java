package lateral.tables.internal.files;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import lateral.tables.internal.Problems;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.TableLimits;
import lateral.tables.internal.TableRefusal;

/** Counts the cells of a file in constant memory, so that one past the limits is refused before it is parsed. */
final class Survey {
    static final int BLOCK = 1 << 16;

    /** Spreadsheets pack to between a fifth and a thirtieth of their size. */
    private static final long MOST_INFLATION = 100;

    private static final long HARMLESS_INFLATED_SIZE = 32 << 20;

    /** Content that can be read more than once. */
    @FunctionalInterface
    interface Bytes {
        InputStream open() throws IOException;

        default Bytes held() throws IOException {
            try (InputStream in = open()) {
                byte[] copy = in.readAllBytes();
                return () -> new ByteArrayInputStream(copy);
            }
        }
    }

    private Survey() {}

    static InputStream unzip(InputStream packed) throws IOException {
        try {
            return new GZIPInputStream(packed, BLOCK);
        } catch (IOException damaged) {
            packed.close();
            throw damaged;
        }
    }

    /** The size of a text file that is within the limits for one that is held. */
    static int checkText(Bytes bytes, Problems problems) throws IOException {
        long size = 0;
        long[] counts = new long[256];
        boolean quoted = false;
        try (InputStream in = bytes.open()) {
            byte[] block = new byte[BLOCK];
            for (int length = in.read(block); length > 0; length = in.read(block)) {
                for (int at = 0; at < length; at++) {
                    int letter = block[at] & 0xFF;
                    quoted = letter == '"' ? !quoted : quoted && letter != '\n' && letter != '\r';
                    counts[letter] += quoted ? 0 : 1;
                }
                size += length;
                problems.pollNow();
                TableLimits.checkCells(cells(counts));
                TableLimits.checkText(size);
            }
        }
        TableLimits.checkSize(cells(counts), size);
        return (int) size;
    }

    /** Commas are the last resort, since beside any other separator they are decimal marks. */
    private static long cells(long[] counts) {
        long lines = Math.max(counts['\n'], counts['\r']);
        for (char separator : Separators.CANDIDATES) {
            if (counts[separator] > lines / 2) {
                return lines + counts[separator];
            }
        }
        return lines;
    }

    /** Really unpacks the parts, since the sizes that an archive states need not be true.  */
    static void checkWorkbook(Archive archive, long fileSize, Problems problems) throws IOException {
        long room = Math.max(HARMLESS_INFLATED_SIZE, MOST_INFLATION * fileSize);
        for (Map.Entry<String, Bytes> part : archive.parts().entrySet()) {
            try (InputStream in = part.getValue().open()) {
                room -= checkPart(in, room, part.getKey().contains("worksheets/"), problems);
            }
        }
    }

    private static long checkPart(InputStream in, long room, boolean sheet, Problems problems) throws IOException {
        byte[] block = new byte[BLOCK];
        long size = 0;
        long cells = 0;
        int lastFour = 0;
        for (int length = in.read(block); length > 0; length = in.read(block)) {
            for (int at = 0; sheet && at < length; at++) {
                lastFour = lastFour << Byte.SIZE | block[at] & 0xFF;
                cells += lastFour == ('<' << 24 | '/' << 16 | 'c' << 8 | '>') ? 1 : 0;
            }
            problems.pollNow();
            TableLimits.checkCells(cells);
            size += length;
            if (size > room) {
                throw new TableRefusal(
                        TableCode.TABLE_LIMIT,
                        "The workbook unpacks to more than " + MOST_INFLATION + " times its size, which is the limit."
                                + " Copy the table into a new workbook, or save it as CSV.");
            }
        }
        return size;
    }
}
