package lateral.tables;

import java.util.List;
import lateral.core.demand.History;

/**
 * A history and where it came from.
 *
 * @param history its warehouses are numbered as in the {@link Names}, in rising order
 * @param columns for each column of the history, the first cell that names its warehouse
 */
public record HistoryTable(History history, List<CellPosition> columns) {}
