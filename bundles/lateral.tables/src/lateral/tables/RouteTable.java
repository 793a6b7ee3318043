package lateral.tables;

import java.util.Optional;

/**
 * The routes that a table speaks of, numbered from 0. Each joins two different warehouses, one way, and comes once. An
 * empty cell of a matrix says nothing about its pair, so it is not among them.
 */
public interface RouteTable {
    int size();

    /** The number of the sending warehouse in the {@link Names}. */
    int from(int route);

    /** The number of the receiving warehouse in the {@link Names}. */
    int to(int route);

    /** Zero or more, or {@link lateral.core.Routes#CLOSED}. */
    double cost(int route);

    /** Zero or more, or NaN if the table gives none. */
    double charge(int route);

    /** Zero or more, possibly infinite, or NaN if the table gives none. */
    double limit(int route);

    /** Zero or more, or NaN if the table gives none. */
    double transit(int route);

    /** The unit that the cell or the header of the transit names. */
    Optional<TimeSpan> transitUnit(int route);

    /** Where the cost stands. */
    CellPosition position(int route);
}
