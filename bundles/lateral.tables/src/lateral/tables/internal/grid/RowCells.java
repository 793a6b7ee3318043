package lateral.tables.internal.grid;

import java.util.Arrays;

/** The cells of one row as stretches of a buffer, which the next row overwrites. No cell becomes an object. */
public final class RowCells {
    private char[] chars = new char[256];
    private int[] ends = new int[16];
    private Grid.Content[] contents = new Grid.Content[16];
    private int length;
    private int width;

    public void clear() {
        length = 0;
        width = 0;
    }

    public void append(char[] text, int from, int count) {
        reserve(count);
        System.arraycopy(text, from, chars, length, count);
        length += count;
    }

    public void append(char letter) {
        reserve(1);
        chars[length++] = letter;
    }

    private void reserve(int count) {
        if (length + count > chars.length) {
            chars = Arrays.copyOf(chars, 2 * (length + count));
        }
    }

    /** Ends the cell that was being appended to. */
    public void endCell(Grid.Content content) {
        if (width == ends.length) {
            ends = Arrays.copyOf(ends, 2 * width);
            contents = Arrays.copyOf(contents, 2 * width);
        }
        contents[width] = content;
        ends[width++] = length;
    }

    public void add(String cell, Grid.Content content) {
        reserve(cell.length());
        cell.getChars(0, cell.length(), chars, length);
        length += cell.length();
        endCell(content);
    }

    public int width() {
        return width;
    }

    public int length() {
        return length;
    }

    public char[] chars() {
        return chars;
    }

    /** A cell past the end of the row is empty. */
    public int start(int column) {
        return column == 0 ? 0 : end(column - 1);
    }

    public int end(int column) {
        return column < width ? ends[column] : length;
    }

    public Grid.Content content(int column) {
        return column < width ? contents[column] : Grid.Content.TEXT;
    }

    public String text(int column) {
        return Grid.trim(new String(chars, start(column), end(column) - start(column)));
    }
}
