package lateral.forecast.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lateral.core.series.PeriodLength;
import lateral.forecast.internal.Cycle.OnWeekends;
import lateral.forecast.internal.Cycle.Places;
import lateral.forecast.internal.Cycle.Waves;
import lateral.forecast.internal.KalmanFilter.Drift;

/**
 * One guess at how demand behaves. All sizes are standard deviations of its logarithm, so 0.01 is about 1%.
 *
 * @param pace how far a level moves in one period
 * @param shared the cycles that all warehouses follow together
 * @param own the cycles in which each may differ from the rest
 * @param followsPeers whether demand moves with the other products of a catalogue
 */
record Variant(double pace, List<Cycle> shared, List<Cycle> own, boolean followsPeers) {
    private static final double DAYS_A_YEAR = 365.2425;

    /** From a level that moves by 4% in a year to one that moves by half. */
    private static final double[] DAILY_PACES = {0.002, 0.007, 0.025};

    Variant(double pace, List<Cycle> shared, List<Cycle> own) {
        this(pace, shared, own, pace > 0);
    }

    /** The guesses that compete on periods of some length: each choice of cycles at each pace, and steady demand. */
    static List<Variant> all(Optional<PeriodLength> length) {
        double days = length.map(Variant::days).orElse(7.0);
        List<Variant> variants = new ArrayList<>(List.of(new Variant(0, List.of(), List.of())));
        for (double dailyPace : DAILY_PACES) {
            double pace = dailyPace * Math.sqrt(days);
            if (length.isEmpty()) {
                variants.addAll(forCountedPeriods(pace));
            } else if (length.get() == PeriodLength.DAY) {
                variants.addAll(forDays(pace));
            } else {
                variants.add(new Variant(pace, List.of(), List.of()));
                if (length.get() != PeriodLength.YEAR) {
                    variants.addAll(yearly(pace, DAYS_A_YEAR / days));
                }
            }
        }
        return variants;
    }

    private static List<Variant> forDays(double pace) {
        Cycle week = new Places(7, 0.5);
        Cycle month = new Waves(DAYS_A_YEAR / 12, 2, 0.02);
        Cycle year = new Waves(DAYS_A_YEAR, 20, 0.1);
        Cycle weekends = new OnWeekends(new Waves(DAYS_A_YEAR, 2, 0.04));
        return List.of(
                new Variant(pace, List.of(week), List.of(week), false),
                new Variant(
                        pace, List.of(week, month, year, weekends), List.of(week, new Waves(DAYS_A_YEAR, 2, 0.05))));
    }

    /** A mild pattern that is mostly shared, and a strong one that may differ between warehouses and products. */
    private static List<Variant> yearly(double pace, double periods) {
        int all = (int) Math.round(periods) / 2;
        return List.of(
                new Variant(pace, List.of(new Waves(periods, all, 0.1)), List.of(new Waves(periods, 1, 0.03))),
                new Variant(
                        pace,
                        List.of(new Waves(periods, all, 0.3)),
                        List.of(new Waves(periods, Math.min(all, 6), 0.2)),
                        false));
    }

    /** They may be quarters, working days, days, months, the 13 periods of a fiscal year, or weeks. */
    private static List<Variant> forCountedPeriods(double pace) {
        List<Variant> variants = new ArrayList<>(List.of(new Variant(pace, List.of(), List.of())));
        for (int length : new int[] {4, 5, 6, 7, 12, 13}) {
            List<Cycle> cycle = List.of(new Places(length, 0.5));
            variants.add(new Variant(pace, cycle, cycle));
        }
        variants.addAll(yearly(pace, 52));
        return variants;
    }

    private static double days(PeriodLength length) {
        return switch (length) {
            case DAY -> 1;
            case WEEK -> 7;
            case MONTH -> DAYS_A_YEAR / 12;
            case QUARTER -> DAYS_A_YEAR / 4;
            case YEAR -> DAYS_A_YEAR;
        };
    }

    /** The proportions matter little: halving or doubling any of them moved the cost on real sales by 0.5% or less. */
    Drift sharedDrift() {
        return new Drift(pace * 0.7, pace * 0.03, pace * 3, pace * 0.5);
    }

    Drift ownDrift() {
        return new Drift(pace, pace * 0.01, pace * 2, pace);
    }
}
