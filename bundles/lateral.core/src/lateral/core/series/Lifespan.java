package lateral.core.series;

/**
 * The periods in which a product or a warehouse has demand.
 *
 * @param opens the number of the first, and {@code closes} that of the last
 */
public record Lifespan(long opens, long closes) {
    public static final Lifespan ALWAYS = new Lifespan(Long.MIN_VALUE, Long.MAX_VALUE);

    public Lifespan opening(long period) {
        return new Lifespan(period, closes);
    }

    public Lifespan closing(long period) {
        return new Lifespan(opens, period);
    }

    public boolean holds(long period) {
        return opens <= period && period <= closes;
    }

    /** The periods that both have. */
    public Lifespan within(Lifespan other) {
        return new Lifespan(Math.max(opens, other.opens), Math.min(closes, other.closes));
    }
}
