package lateral.tables;

/** A value and where it was read. */
public record Cell<T>(T value, Position position) {}
