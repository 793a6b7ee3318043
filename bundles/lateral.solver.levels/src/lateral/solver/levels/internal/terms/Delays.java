package lateral.solver.levels.internal.terms;

import java.util.Arrays;
import java.util.List;

/** Orders that overtake each other are interchangeable, so what counts is when the first, the second and so on arrive. */
public final class Delays {

    private Delays() {}

    /**
     * The chances of the delays with which orders would come if they kept their sequence. They vary less than the real ones
     * (Hayya, Bagchi, Kim and Sun 2008).
     *
     * @param interval the usual periods between two orders
     */
    public static double[] inSequence(List<Double> delays, double interval) {
        int apart = (int) Math.max(1, Math.min(delays.size(), Math.rint(interval)));
        double[] longer = new double[delays.size()];
        for (int delay = delays.size() - 2; delay >= 0; delay--) {
            longer[delay] = longer[delay + 1] + delays.get(delay + 1);
        }
        for (int phase = 0; phase < apart; phase++) {
            // The chance that more than so many orders are overdue, as one order after another is added.
            double[] more = new double[delays.size()];
            for (int age = phase; age < longer.length; age += apart) {
                for (int count = more.length - 1; count >= 0; count--) {
                    more[count] += longer[age] * ((count == 0 ? 1 : more[count - 1]) - more[count]);
                }
            }
            for (int age = phase; age < longer.length; age += apart) {
                longer[age] = more[age / apart];
            }
        }
        double[] chances = new double[longer.length];
        Arrays.setAll(chances, delay -> Math.max(0, (delay == 0 ? 1 : longer[delay - 1]) - longer[delay]));
        return chances;
    }
}
