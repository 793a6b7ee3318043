package lateral.solver.levels.internal.knapsack;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The best use of the money if items and baskets could be split. Money gets the least surcharge at which all choices fit, and
 * what is then left goes to those that would take more at any lower one.
 */
final class Relaxation {
    private static final int BISECTIONS = 60;

    record Pick(Basket basket, double value) {
        double cost() {
            return basket.cost(value);
        }

        double costAt(double surcharge) {
            return cost() + surcharge * value;
        }
    }

    /** Of each, one basket is taken. */
    final List<List<Basket>> choices;

    final Pick[] picks;

    /** Infinite if nothing fits. */
    double bound = Double.POSITIVE_INFINITY;

    double surcharge;

    /** The choice in which the rest of the money would buy a part of another basket; -1 if there is none. */
    int torn = -1;

    private final double money;

    /** @param partly whether the rest of the money may buy a part of something */
    Relaxation(List<List<Basket>> choices, double money, boolean partly) {
        this.choices = choices;
        this.money = money;
        picks = new Pick[choices.size()];
        double least = 0;
        for (List<Basket> choice : choices) {
            least += choice.stream()
                    .filter(basket -> basket.fits(money))
                    .mapToDouble(Basket::leastValue)
                    .min()
                    .orElse(Double.POSITIVE_INFINITY);
        }
        if (Double.isFinite(least) && fits(least)) {
            relax(partly);
        }
    }

    boolean isFeasible() {
        return bound < Double.POSITIVE_INFINITY;
    }

    private boolean fits(double value) {
        return value <= money * (1 + Basket.ROUNDING);
    }

    /** The smaller wins a tie. */
    static Pick best(List<Basket> choice, double money, double surcharge) {
        Pick best = new Pick(choice.get(0), 0);
        double least = Double.POSITIVE_INFINITY;
        for (Basket basket : choice) {
            if (basket.fits(money)) {
                Pick pick = new Pick(basket, Math.max(basket.leastValue(), Math.min(money, basket.valueAt(surcharge))));
                double cost = pick.costAt(surcharge);
                if (cost < least || cost == least && pick.value < best.value) {
                    best = pick;
                    least = cost;
                }
            }
        }
        return best;
    }

    private void relax(boolean partly) {
        Pick[] more = picksAt(0, picks.clone(), all());
        Pick[] less = more;
        double low = 0;
        while (!fits(value(less))) {
            low = surcharge;
            more = less;
            surcharge = Math.max(1, 8 * surcharge);
            less = picksAt(surcharge, less.clone(), all());
        }
        // Values fall as the surcharge rises, so a choice that is the same at both ends is settled.
        int[] open = differing(less, more, all());
        for (int step = 0; step < BISECTIONS && open.length > 0; step++) {
            double middle = (low + surcharge) / 2;
            Pick[] tried = picksAt(middle, less.clone(), open);
            if (fits(value(tried))) {
                less = tried;
                surcharge = middle;
            } else {
                more = tried;
                low = middle;
            }
            open = differing(less, more, open);
        }
        System.arraycopy(less, 0, picks, 0, picks.length);
        bound = cost() - (surcharge > 0 ? surcharge * (money - value(picks)) : 0);
        spendTheRest(more, open, partly);
    }

    private void spendTheRest(Pick[] more, int[] open, boolean partly) {
        double rest = money - value(picks);
        for (int k : open) {
            double extra = more[k].value - picks[k].value;
            if (extra <= rest + Basket.ROUNDING * money) {
                picks[k] = more[k];
                rest -= extra;
            } else if (partly && rest > Basket.ROUNDING * money) {
                if (more[k].basket == picks[k].basket) {
                    picks[k] = new Pick(picks[k].basket, picks[k].value + rest);
                } else {
                    torn = k;
                }
                return;
            }
        }
    }

    private int[] all() {
        return IntStream.range(0, picks.length).toArray();
    }

    private Pick[] picksAt(double tried, Pick[] into, int[] open) {
        for (int k : open) {
            into[k] = best(choices.get(k), money, tried);
        }
        return into;
    }

    private static int[] differing(Pick[] less, Pick[] more, int[] among) {
        return Arrays.stream(among).filter(k -> less[k].value != more[k].value).toArray();
    }

    private static double value(Pick[] some) {
        double sum = 0;
        for (Pick pick : some) {
            sum += pick.value;
        }
        return sum;
    }

    double cost() {
        return Arrays.stream(picks).mapToDouble(Pick::cost).sum();
    }
}
