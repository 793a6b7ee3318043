package lateral.dsl;

import java.nio.file.Path;

/**
 * A stretch of a model file, or a cell of a table.
 *
 * @param file the model's path as it was given, or a table's path resolved against it
 * @param line counted from 1; in a workbook, the row
 * @param column counted from 1 in UTF-16 characters; in a workbook, the column
 * @param offset counted from 0 in the model's text; −1 in a table
 * @param length 0 in a table
 */
public record Place(Path file, int line, int column, int offset, int length) {
    public static Place inTable(Path file, int line, int column) {
        return new Place(file, line, column, -1, 0);
    }

    public boolean isInTable() {
        return offset < 0;
    }
}
