package lateral.tables;

import java.io.Serializable;

/**
 * Keeps the rows that have a value in a column, or those that do not. Of several values that one column should equal,
 * any will do.
 */
public record RowFilter(String column, boolean equal, String value) implements Serializable {}
