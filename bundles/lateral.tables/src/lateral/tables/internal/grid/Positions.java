package lateral.tables.internal.grid;

import lateral.tables.Position;

/** Finds a cell in its file. It holds no text, so a result may keep it. */
@FunctionalInterface
public interface Positions {
    Position at(int row, int column);
}
