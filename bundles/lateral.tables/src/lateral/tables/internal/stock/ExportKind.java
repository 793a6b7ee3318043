package lateral.tables.internal.stock;

import java.util.List;
import lateral.tables.Omission;
import lateral.tables.TableFile;
import lateral.tables.internal.TableRefusal;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.grid.Vocabulary;
import lateral.tables.internal.kinds.Columns;
import lateral.tables.internal.kinds.Heading;
import lateral.tables.internal.kinds.RowFilters;
import lateral.tables.internal.rows.RowState;

/** The two exports from stock keeping, and the headers of each. */
public enum ExportKind {
    STOCK("stock", RowState.UNUSABLE, RowState.USABLE, Omission.UNUSABLE),
    ORDERS("open quantity", RowState.NOT_OPEN, RowState.OPEN, Omission.NOT_OPEN);

    static final Heading WAREHOUSE = Heading.of("warehouse")
            .or("store, site, depot, branch, Lager, Filiale")
            .or(Heading.NAME)
            .keyedAs("warehouse");
    static final Heading DESTINATION = WAREHOUSE.or("destination, ship to, to");
    static final Heading ON_HAND =
            Heading.STOCK.or("quantity, qty, units, Menge, SOH, QOH, available, available quantity, unrestricted");
    static final Heading QUANTITY = Heading.of("quantity")
            .or(
                    "open quantity, open qty, outstanding quantity, outstanding, on order, in transit, qty, units, order quantity, order qty,"
                            + " ordered, ordered quantity, ordered qty, quantity ordered, qty ordered,"
                            + " offene Menge, Menge, Bestellmenge, quantité, cantidad, quantità, aantal");
    static final Heading DUE = Heading.of("due")
            .or(
                    "due date, due period, eta, arrival, arrival date, arrives, delivery date, delivery, expected date, expected delivery,"
                            + " expected delivery date, Liefertermin, Lieferdatum, fällig, date de livraison, livraison, échéance,"
                            + " fecha de entrega, entrega, data di consegna, leverdatum");

    /** What a row holds. */
    final String noun;

    final RowState bad;
    final RowState good;
    final Omission omission;

    ExportKind(String noun, RowState bad, RowState good, Omission omission) {
        this.noun = noun;
        this.bad = bad;
        this.good = good;
        this.omission = omission;
    }

    /** The warehouse first, and then the quantity. */
    List<Heading> headings() {
        return this == STOCK ? List.of(WAREHOUSE, ON_HAND) : List.of(DESTINATION, QUANTITY, DUE);
    }

    public Vocabulary vocabulary(TableFile file) {
        return Columns.vocabulary(headings(), file);
    }

    /** It is a fine day on which nothing is on order. */
    public RowFilters.Absence absence() {
        return this == STOCK ? RowFilters.Absence.IN_TABLE : RowFilters.Absence.DOUBTFUL;
    }

    /** The column by which to count the units of rows that are not read; none if that is not plain. */
    public List<Integer> unitColumns(InputTable table, TableFile file) {
        try {
            Columns columns = new Columns(table, headings(), file);
            return (this == STOCK ? columns.find(ON_HAND) : OpenQuantities.column(table, columns, file))
                    .stream().toList();
        } catch (TableRefusal leftToTheReader) {
            return List.of();
        }
    }
}
