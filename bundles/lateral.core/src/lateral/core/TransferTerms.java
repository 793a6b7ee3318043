package lateral.core;

import java.util.Arrays;

/** What a transfer must honour beyond its cost per unit: each route's charge and limit, and the size of a pack. */
public final class TransferTerms {
    /** Any quantity may take any open route, at its cost per unit. */
    public static final TransferTerms NONE = new TransferTerms(0, new double[0], new double[0], 0);

    /** 0 if no route has a charge or a limit, so that a large network needs no matrices for them. */
    private final int size;

    private final double[] charges;
    private final double[] limits;
    private final double pack;

    private TransferTerms(int size, double[] charges, double[] limits, double pack) {
        this.size = size;
        this.charges = charges;
        this.limits = limits;
        this.pack = pack;
    }

    /**
     * Asks for the terms of every ordered pair of different warehouses.
     *
     * @param charge what it costs to use a route at all
     * @param limit the most units that a route carries, infinite if there is no limit
     */
    public static TransferTerms of(int size, Routes.Tariff charge, Routes.Tariff limit) {
        double[] charges = new double[Math.multiplyExact(size, size)];
        double[] limits = new double[charges.length];
        for (int route = 0; route < charges.length; route++) {
            int from = route / size;
            int to = route % size;
            charges[route] = from == to ? 0 : charge.cost(from, to);
            limits[route] = from == to ? Double.POSITIVE_INFINITY : limit.cost(from, to);
            if (!(charges[route] >= 0 && Double.isFinite(charges[route]) && limits[route] >= 0)) {
                throw new IllegalArgumentException("The route " + from + " → " + to
                        + " needs a finite charge, and neither that nor its limit may be negative.");
            }
        }
        boolean free = Arrays.stream(charges).allMatch(value -> value == 0)
                && Arrays.stream(limits).allMatch(Double::isInfinite);
        return free ? NONE : new TransferTerms(size, charges, limits, 0);
    }

    /** @param newPack 0 allows any quantity */
    public TransferTerms withPack(double newPack) {
        if (!(newPack >= 0 && Double.isFinite(newPack))) {
            throw new IllegalArgumentException("A pack must be finite and not negative.");
        }
        return new TransferTerms(size, charges, limits, newPack);
    }

    public double charge(int from, int to) {
        return size == 0 ? 0 : charges[from * size + to];
    }

    /** Infinite if the route has no limit. */
    public double limit(int from, int to) {
        return size == 0 ? Double.POSITIVE_INFINITY : limits[from * size + to];
    }

    /** Every transfer is a multiple of this; 0 if any quantity will do. */
    public double pack() {
        return pack;
    }

    /** Whether there is no charge, limit or pack. */
    public boolean isEmpty() {
        return size == 0 && pack == 0;
    }

    boolean fits(int warehouses) {
        return size == 0 || size == warehouses;
    }
}
