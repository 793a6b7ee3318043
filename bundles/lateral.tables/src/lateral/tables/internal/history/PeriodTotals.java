package lateral.tables.internal.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lateral.tables.CellPosition;
import lateral.tables.TableProblem.Severity;
import lateral.tables.internal.Problems;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.Words;
import lateral.tables.internal.grid.Captions;
import lateral.tables.internal.periods.Grain;
import lateral.tables.internal.values.NumberReader;

/** Finds the subtotals among the periods: quarters among months, months among days, or a sum under any name. */
record PeriodTotals(Axis axis, Supplier<double[]> amounts, Problems problems) {
    /** A subtotal covers no more periods than a year has days. */
    private static final int LONGEST_RUN = 366;

    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final int LARGEST_SHORT_CODE = 99_999;

    /** The numbers of the labels that are periods. */
    int[] periods() {
        List<String> labels = axis.labels();
        List<Grain> grains = new ArrayList<>();
        for (String label : labels) {
            problems.poll();
            grains.add(label.contains(":") ? Grain.DAY : Grain.ofAnyLanguage(label));
        }
        Map<Grain, Long> counts = grains.stream()
                .collect(Collectors.groupingBy(Function.identity(), TreeMap::new, Collectors.counting()));
        Grain usual = Collections.max(counts.keySet(), Comparator.comparing(counts::get));
        IntStream all = IntStream.range(0, labels.size());
        if (counts.size() == 1 || usual == Grain.NONE) {
            return all.toArray();
        }
        // In a count from T1 to T12, the first four are no quarters.
        Set<String> shapes = IntStream.range(0, labels.size())
                .filter(label -> grains.get(label) == usual && usual != Grain.DAY)
                .mapToObj(labels::get)
                .filter(label -> label.chars().anyMatch(Character::isLetter))
                .map(PeriodTotals::shape)
                .collect(Collectors.toSet());
        IntStream.range(0, labels.size())
                .filter(label -> !shapes.isEmpty() && shapes.contains(shape(labels.get(label))))
                .forEach(label -> grains.set(label, usual));
        // In a count that passes 2000, that number is no year.
        boolean counting = labels.stream()
                .filter(label -> Captions.isDigits(label) && label.length() < 10 && Grain.of(label) == Grain.COUNT)
                .mapToInt(Integer::parseInt)
                .anyMatch(number -> number > LONGEST_RUN && number <= LARGEST_SHORT_CODE);
        IntPredicate isLonger = label -> grains.get(label).isCalendar()
                && grains.get(label).compareTo(usual) > 0
                && !(counting && NumberReader.isNumber(labels.get(label)))
                && !(usual == Grain.COUNT && grains.get(label) == Grain.WEEK);
        IntPredicate isPlain = label -> grains.get(label) == usual
                || grains.get(label) == Grain.DAY
                || !isLonger.test(label) && NumberReader.isNumber(labels.get(label));
        if (IntStream.range(0, labels.size()).allMatch(isPlain)) {
            return all.toArray();
        }
        double[] sums = amounts.get();
        double[] parts = IntStream.range(0, sums.length)
                .mapToDouble(label -> grains.get(label) == usual ? sums[label] : Double.NaN)
                .toArray();
        double whole = Arrays.stream(parts).filter(Double::isFinite).sum();
        Map<Grain, Double> byGrain = IntStream.range(0, sums.length)
                .boxed()
                .collect(Collectors.toMap(grains::get, label -> sums[label], Double::sum));
        return all.filter(label -> {
                    if (isPlain.test(label)) {
                        return true;
                    }
                    Grain grain = grains.get(label);
                    boolean longer = isLonger.test(label);
                    boolean sum = longer && (sums[label] == 0 || NumberReader.isNear(byGrain.get(grain), whole))
                            || IntStream.of(-1, 1)
                                    .anyMatch(way -> sumsRun(sums[label], parts, label, way, longer ? 1 : 2));
                    if (longer || sum) {
                        report(label, longer, sum);
                    }
                    return !longer && !sum;
                })
                .toArray();
    }

    private static String shape(String label) {
        return DIGITS.matcher(label).replaceAll("0");
    }

    /** Whether an amount is the sum of the periods just before its label, or of those just after. */
    private static boolean sumsRun(double amount, double[] parts, int label, int way, int fewest) {
        double sum = 0;
        int count = 0;
        for (int at = label + way; at >= 0 && at < parts.length && Math.abs(at - label) <= 2 * LONGEST_RUN; at += way) {
            if (!Double.isNaN(parts[at])) {
                sum += parts[at];
                if (++count >= fewest && amount != 0 && NumberReader.isNear(amount, sum)) {
                    return true;
                }
            }
        }
        return false;
    }

    private void report(int label, boolean longer, boolean sum) {
        CellPosition position = axis.places().apply(label);
        String passed = "Passed over " + Words.quote(axis.labels().get(label)) + " at " + position;
        problems.add(
                TableCode.TABLE_SKIPPED_ROW,
                longer && sum ? Severity.INFO : Severity.WARNING,
                Optional.of(position),
                () -> longer && sum
                        ? passed + " as a subtotal."
                        : passed
                                + (sum
                                        ? ", since it is the sum of the periods beside it."
                                        : ", since it is longer than the other periods.")
                                + " If it is a period, label it like the others.");
    }
}
