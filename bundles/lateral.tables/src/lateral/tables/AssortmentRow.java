package lateral.tables;

import java.util.Map;

/**
 * What one row says of a product at a warehouse. Empty cells are absent.
 *
 * @param warehouse its number
 * @param units for each parameter whose header names one, its unit of time
 */
public record AssortmentRow(
        int warehouse, WarehouseRow fields, Map<String, Double> parameters, Map<String, TimeSpan> units) {}
