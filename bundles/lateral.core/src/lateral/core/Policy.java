package lateral.core;

/** Named stock levels x, one for each warehouse of a {@link Network}. */
public final class Policy {
    private final String name;
    private final double[] levels;

    public Policy(String name, double[] levels) {
        this.name = name;
        this.levels = Quantities.checkedCopy(levels, "The levels of " + name);
    }

    public String name() {
        return name;
    }

    public double[] levels() {
        return levels.clone();
    }
}
