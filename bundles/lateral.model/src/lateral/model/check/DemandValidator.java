package lateral.model.check;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import lateral.core.demand.Distribution;
import lateral.model.network.InvConstantDemand;
import lateral.model.network.InvDemand;
import lateral.model.network.InvDistribution;
import lateral.model.network.InvNetwork;
import lateral.model.network.InvPastDemand;
import lateral.model.network.InvWarehouse;
import lateral.model.network.NetworkPackage.Literals;
import lateral.model.network.NumberList;

/** Checks one warehouse's demand. */
record DemandValidator(Reporter reporter, InvNetwork network, DemandConverter converter) {
    /** A normal distribution is below zero 1% of the time when its mean is this many sds. */
    private static final double ONE_PERCENT_TAIL = 2.3263478740408408;

    /** Probabilities that miss 1 by less than this are taken to be exact. */
    private static final double ROUNDING = 1e-9;
    /** Leaves room for a few probabilities that were each rounded to whole percent. */
    private static final double MOST_RESCALING = 0.02;

    void validate(InvWarehouse warehouse) {
        InvDemand demand = warehouse.getDemand();
        if (demand instanceof InvConstantDemand constant) {
            reporter.requireAmount(
                    constant.getValue(), Subject.of(constant, Literals.INV_CONSTANT_DEMAND__VALUE), "The demand");
        } else if (demand instanceof InvDistribution distribution) {
            checkDistribution(distribution);
        } else if (demand instanceof InvPastDemand past) {
            checkPast(warehouse.getName(), past);
        }
    }

    private void checkPast(String name, InvPastDemand past) {
        Subject subject = Subject.of(past, Literals.INV_PAST_DEMAND__VALUES);
        int periods = network.getHistory() == null
                ? 0
                : network.getHistory().getPeriods().size();
        NumberList values = past.getValues();
        if (periods == 0 || values == null || values.size() != periods) {
            String message = "The past demand of " + name + " needs a history, and a value for each of its periods.";
            reporter.report(Code.MALFORMED_OBJECT, subject, message);
            return;
        }
        for (int period = 0; period < periods; period++) {
            if (!Amounts.isValid(values.get(period))) {
                String label = network.getHistory().getPeriods().get(period);
                reporter.requireAmount(values.get(period), subject, "The demand of " + name + " in " + label);
                return;
            }
        }
    }

    /** Whether it is sound. */
    boolean checkDistribution(InvDistribution distribution) {
        String keyword = String.valueOf(distribution.getKind());
        Optional<DistributionKind> kind = DistributionKind.named(keyword);
        if (kind.isEmpty()) {
            String message = "There is no distribution " + Phrases.cite(keyword) + ". Choose from "
                    + Phrases.list(DistributionKind.keywords(), "and") + ".";
            reporter.report(
                    Code.UNKNOWN_DISTRIBUTION, Subject.of(distribution, Literals.INV_DISTRIBUTION__KIND), message);
        }
        return kind.isPresent() && checkArguments(distribution, kind.get()) && checkTogether(distribution, kind.get());
    }

    private boolean checkArguments(InvDistribution distribution, DistributionKind kind) {
        List<Double> values = distribution.getArguments();
        List<String> names = kind.arguments();
        if (kind == DistributionKind.DISCRETE
                ? values.isEmpty() || values.size() % 2 != 0
                : values.size() != names.size()) {
            String message = "There are " + values.size() + " arguments, which does not fit " + kind.signature() + ".";
            reporter.report(
                    Code.DISTRIBUTION_ARGUMENTS,
                    Subject.of(distribution, Literals.INV_DISTRIBUTION__ARGUMENTS),
                    message);
            return false;
        }
        boolean valid = true;
        for (int index = 0; index < values.size(); index++) {
            Subject argument = new Subject(distribution, Literals.INV_DISTRIBUTION__ARGUMENTS, index);
            valid &= reporter.requireAmount(values.get(index), argument, "The " + names.get(index % names.size()));
        }
        return valid;
    }

    private boolean checkTogether(InvDistribution distribution, DistributionKind kind) {
        Subject all = Subject.of(distribution, Literals.INV_DISTRIBUTION__ARGUMENTS);
        double[] values = DemandConverter.arguments(distribution);
        if (kind == DistributionKind.DISCRETE
                && !checkSum(
                        all,
                        Arrays.stream(DistributionKind.everyOther(values, 1)).sum())) {
            return false;
        }
        try {
            Distribution converted = converter.distribution(distribution);
            if (kind == DistributionKind.NORMAL && values[0] < ONE_PERCENT_TAIL * values[1]) {
                warnOfNegatives(all, call(kind, values), converted);
            }
            return true;
        } catch (IllegalArgumentException impossible) {
            reporter.report(
                    Code.IMPOSSIBLE_DISTRIBUTION,
                    all,
                    call(kind, values) + " is impossible. " + impossible.getMessage());
            return false;
        }
    }

    private boolean checkSum(Subject all, double sum) {
        double off = Math.abs(sum - 1);
        String start = "The probabilities add up to " + Phrases.literal(sum);
        if (off > MOST_RESCALING + ROUNDING) {
            reporter.report(Code.PROBABILITY_SUM, all, start + ", but have to add up to 1.");
            return false;
        }
        if (off > ROUNDING) {
            reporter.report(
                    Code.PROBABILITIES_RESCALED,
                    all,
                    start + ", so they are rescaled to 1. Fractions such as 1/3 are exact.");
        }
        return true;
    }

    private void warnOfNegatives(Subject all, String call, Distribution censored) {
        String message = String.format(
                Locale.ROOT,
                "%s is below zero %.1f%% of the time. That counts as zero, which raises the mean to %s. "
                        + "Use gamma for demand that is never negative.",
                call,
                100 * censored.cumulative(0),
                Phrases.number(censored.mean()));
        reporter.report(Code.NEGATIVE_NORMAL, all, message);
    }

    private static String call(DistributionKind kind, double[] values) {
        return Arrays.stream(values)
                .mapToObj(Phrases::number)
                .collect(Collectors.joining(", ", kind.keyword() + "(", ")"));
    }
}
