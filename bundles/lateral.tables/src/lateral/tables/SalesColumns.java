package lateral.tables;

/** The headers of the three columns that matter in a history with a row per sale. */
public record SalesColumns(String period, String warehouse, String demand) {}
