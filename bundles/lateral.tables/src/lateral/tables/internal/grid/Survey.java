package lateral.tables.internal.grid;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.TableLimits;
import lateral.tables.internal.TableRefusal;

/** Counts the cells of a file in constant memory, so that one past the limits is refused before it is parsed. */
final class Survey {
    private static final int BLOCK = 1 << 16;
    private static final long SMALL_FILE = 1 << 20;

    /** Spreadsheets pack to between a fifth and a thirtieth of their size. */
    private static final long MOST_INFLATION = 100;

    private static final long HARMLESS_INFLATED_SIZE = 32 << 20;

    private Survey() {}

    static void checkText(Path path) throws IOException {
        long size = Files.size(path);
        if (size < SMALL_FILE) {
            return;
        }
        long[] counts = new long[256];
        boolean quoted = false;
        try (InputStream in = Files.newInputStream(path)) {
            byte[] block = new byte[BLOCK];
            for (int length = in.read(block); length > 0; length = in.read(block)) {
                for (int at = 0; at < length; at++) {
                    int letter = block[at] & 0xFF;
                    quoted = letter == '"' ? !quoted : quoted && letter != '\n' && letter != '\r';
                    counts[letter] += quoted ? 0 : 1;
                }
                TableLimits.checkCells(cells(counts));
            }
        }
        TableLimits.checkSize(cells(counts), size);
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

    /** Really unpacks the parts, since the sizes that an archive states need not be true. Returns their names. */
    static List<String> checkWorkbook(Path path) throws IOException {
        long room = Math.max(HARMLESS_INFLATED_SIZE, MOST_INFLATION * Files.size(path));
        try (ZipFile zip = new ZipFile(path.toFile())) {
            for (ZipEntry part : Collections.list(zip.entries())) {
                try (InputStream in = zip.getInputStream(part)) {
                    room -= checkPart(in, room, part.getName().contains("worksheets/"));
                }
            }
            return zip.stream().map(ZipEntry::getName).toList();
        }
    }

    private static long checkPart(InputStream in, long room, boolean sheet) throws IOException {
        byte[] block = new byte[BLOCK];
        long size = 0;
        long cells = 0;
        int lastFour = 0;
        for (int length = in.read(block); length > 0; length = in.read(block)) {
            for (int at = 0; sheet && at < length; at++) {
                lastFour = lastFour << Byte.SIZE | block[at] & 0xFF;
                cells += lastFour == ('<' << 24 | '/' << 16 | 'c' << 8 | '>') ? 1 : 0;
            }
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
