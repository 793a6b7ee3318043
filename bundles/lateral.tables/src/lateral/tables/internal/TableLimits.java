package lateral.tables.internal;

/** Refuses a table that is too large, before time and memory are spent on it. */
public final class TableLimits {
    public static final long CELLS = 50_000_000;

    /** A table that is split by product is streamed, and a cell then takes a byte or two. */
    private static final long CATALOGUE_CELLS = 1_000_000_000;

    /** A Java string holds no more than this many characters of every script. */
    private static final long TEXT_BYTES = 1_000_000_000;

    /** Text is held as bytes, decoded and split; a cell has its end, its position and two copies of its number. */
    private static final int HEAP_PER_BYTE = 3;

    private static final int HEAP_PER_CELL = 20;

    private TableLimits() {}

    public static void checkCells(long cells) {
        if (cells > CELLS) {
            throw new TableRefusal(
                    TableCode.TABLE_LIMIT,
                    "The table has more than " + Words.number(CELLS) + " cells, which is the limit."
                            + " Keep only the columns and periods that the model needs. A CSV file that the model reads by product may have "
                            + Words.number(CATALOGUE_CELLS) + ", and with Spark any number.");
        }
    }

    public static void checkCatalogue(long cells) {
        if (cells > CATALOGUE_CELLS) {
            throw new TableRefusal(
                    TableCode.TABLE_LIMIT,
                    "The table has more than " + Words.number(CATALOGUE_CELLS)
                            + " cells, which is the limit on one machine."
                            + " Plan the catalogue with Spark, or keep only the columns and periods that the model needs.");
        }
    }

    public static void checkText(long textBytes) {
        if (textBytes > TEXT_BYTES) {
            throw new TableRefusal(
                    TableCode.TABLE_LIMIT,
                    "The table has more than 1 GB of text, which is the limit. Keep only the columns that the model needs.");
        }
    }

    public static void checkSize(long cells, long textBytes) {
        checkCells(cells);
        checkText(textBytes);
        if (HEAP_PER_BYTE * textBytes + HEAP_PER_CELL * cells
                > Runtime.getRuntime().maxMemory()) {
            throw outOfMemory();
        }
    }

    static TableRefusal outOfMemory() {
        return new TableRefusal(
                TableCode.TABLE_MEMORY,
                "The table does not fit in the "
                        + Words.number(Runtime.getRuntime().maxMemory() >> 20)
                        + " MB of memory that Java may use. Allow more with Java's -Xmx option, or keep only the columns"
                        + " and periods that the model needs.");
    }
}
