package lateral.core.series;

/**
 * Something that is known in advance and may move demand, such as a holiday, a price or the weather.
 *
 * @param values 1 for yes and 0 for no. Warehouses that have the same values may share one array.
 */
public record CalendarColumn(String name, Series values) {}
