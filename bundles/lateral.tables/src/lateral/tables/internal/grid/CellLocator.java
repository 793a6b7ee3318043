package lateral.tables.internal.grid;

import lateral.tables.CellPosition;

/** Finds a cell in its file. It holds no text, so a result may keep it. */
@FunctionalInterface
public interface CellLocator {
    CellPosition at(int row, int column);
}
