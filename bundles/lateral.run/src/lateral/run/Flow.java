package lateral.run;

/** What goes from one named warehouse to another: the expected quantity per period, except in a redistribution. */
public record Flow(String from, String to, double quantity, double unitCost) {

    public double cost() {
        return quantity * unitCost;
    }
}
