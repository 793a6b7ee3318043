package lateral.tables.internal.files;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.Optional;
import lateral.tables.CellPosition;
import lateral.tables.internal.Problems;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.TableLimits;
import lateral.tables.internal.TableRefusal;
import lateral.tables.internal.Words;

/** One pass over a text in some encoding. It refuses binary data and floods of empty lines, and finds what is undecodable. */
final class TextCheck {
    private static final char UNDECODABLE = '\uFFFD';

    /** Binary data shows within this many characters. */
    private static final int START = 4096;

    private static final String FILLERS = "\",;|";

    private Optional<CellPosition> firstDamage = Optional.empty();
    private long decodedLessDamaged;
    private long offset;
    private long lineStart;
    private long lastReturn = Long.MIN_VALUE;
    private long inEmptyLines;
    private boolean hasContent;
    private int line = 1;
    private int controls;

    private TextCheck() {}

    static TextCheck of(Survey.Bytes bytes, Charset charset, Problems problems) throws IOException {
        TextCheck check = new TextCheck();
        char[] block = new char[Survey.BLOCK];
        try (Reader in = Decoder.open(bytes, charset)) {
            for (int length = in.read(block); length > 0; length = in.read(block)) {
                problems.pollNow();
                check.add(block, length);
            }
        }
        check.refuseControls(check.offset);
        return check;
    }

    Optional<CellPosition> firstDamage() {
        return firstDamage;
    }

    /** Text in a code page is hardly ever valid UTF-8 by chance, so this is UTF-8 with something pasted into it. */
    boolean isMostlyDecoded() {
        return decodedLessDamaged >= 0;
    }

    private void add(char[] block, int length) {
        for (int at = 0; at < length; at++) {
            char letter = block[at];
            if (letter < ' ') {
                addControl(letter, offset + at);
            } else if (letter > Byte.MAX_VALUE) {
                addSpecial(letter, offset + at);
            } else if (!hasContent) {
                hasContent = letter != ' ' && FILLERS.indexOf(letter) < 0;
            }
        }
        offset += length;
        if (inEmptyLines + (hasContent ? 0 : offset - lineStart) > TableLimits.CELLS) {
            throw new TableRefusal(
                    TableCode.TABLE_LIMIT,
                    "The file has more than " + Words.number(TableLimits.CELLS)
                            + " characters in empty lines, which is the limit. Remove them.");
        }
    }

    private void addControl(char letter, long place) {
        if (letter == '\n' || letter == '\r') {
            line += letter == '\n' && lastReturn == place - 1 ? 0 : 1;
            // The second half of a CR LF is no empty line.
            inEmptyLines += hasContent || letter == '\n' && lastReturn == place - 1 ? 0 : place + 1 - lineStart;
            lastReturn = letter == '\r' ? place : lastReturn;
            lineStart = place + 1;
            hasContent = false;
        } else if (letter == 0) {
            throw nul(place);
        } else if (place < START && !Character.isWhitespace(letter)) {
            controls++;
        }
    }

    private void addSpecial(char letter, long place) {
        hasContent = hasContent || !Character.isSpaceChar(letter);
        decodedLessDamaged += letter == UNDECODABLE ? -1 : 1;
        if (letter == UNDECODABLE && firstDamage.isEmpty()) {
            firstDamage = Optional.of(position(place));
        }
    }

    private CellPosition position(long place) {
        return CellPosition.inText(line, (int) (place - lineStart) + 1);
    }

    private TableRefusal nul(long place) {
        refuseControls(place);
        return line == 1
                ? binary()
                : new TableRefusal(
                        TableCode.TEXT_ENCODING,
                        position(place),
                        "The file holds binary data from line " + line
                                + " on, as when an export or a copy broke off. Export or copy it again.");
    }

    private void refuseControls(long length) {
        // One may be the mark with which DOS ends a file.
        if (controls > 1 && controls * 20L > Math.min(length, START)) {
            throw binary();
        }
    }

    private static TableRefusal binary() {
        return new TableRefusal(TableCode.TEXT_ENCODING, "The file holds binary data, not text. " + Decoder.CURE);
    }
}
