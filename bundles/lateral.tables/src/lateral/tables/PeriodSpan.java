package lateral.tables;

/** Some periods in a row, by the numbers that a history gives the first and the last. They may lie outside it. */
public record PeriodSpan(long first, long last) {}
