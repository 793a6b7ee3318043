package lateral.tables;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * What one row says of a warehouse. Empty cells are absent. Numbers are finite; their range is the caller's to check.
 *
 * @param name normalised, and unique in the table
 * @param texts the cells that hold no plain number: a distribution in the language, days of the week, a period, or names.
 *     A day that is certain is spelled year-month-day.
 * @param units for a lead time or a review, the unit that its cell or header names
 */
public record WarehouseRow(
        TableCell<String> name,
        Map<Field, TableCell<Double>> numbers,
        Map<Field, TableCell<String>> texts,
        Map<Field, TimeSpan> units) {

    public enum Field {
        ORDERING,
        HOLDING,
        SHORTAGE,
        STOCK,
        CAPACITY,
        LATITUDE,
        LONGITUDE,
        DEMAND,
        LEADTIME,
        /** As a share. */
        FILLRATE,
        REVIEW,
        NEXTORDER,
        SETUP,
        MINIMUM,
        MULTIPLE,
        DISPLAY,
        LIKE,
        REPLACES,
        OPENS,
        CLOSES,
        SOURCE;

        /** The terms of an order. */
        public static final List<Field> TERMS = List.of(REVIEW, NEXTORDER, SETUP, MINIMUM, MULTIPLE, DISPLAY);

        /** What a forecast is told. */
        public static final List<Field> LINEAGE = List.of(LIKE, REPLACES, OPENS, CLOSES);

        /** The words that products have too. */
        public static final List<Field> OF_PRODUCTS = List.of(LIKE, REPLACES, OPENS, CLOSES, SOURCE);

        /** Its word in the language, which is also its option. */
        public String keyword() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
