package lateral.tables;

/** A value and where it was read. */
public record TableCell<T>(T value, CellPosition position) {}
