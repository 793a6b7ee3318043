package lateral.tables.internal.files;

import java.io.IOException;
import lateral.tables.internal.Problems;
import lateral.tables.internal.grid.Grid;

/** One of the tables in a file: a workbook's sheet, or a text file in an archive. */
record SheetSource(String name, boolean visible, Reader reader) {
    @FunctionalInterface
    interface Reader {
        /** @param mostRows how many rows are needed; there may be more */
        Grid read(int mostRows, Problems problems) throws IOException;
    }
}
