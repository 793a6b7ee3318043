package lateral.core;

/** A quantity z moved between two warehouses, given by their numbers in the {@link Network}. */
public record Shipment(int from, int to, double quantity) {}
