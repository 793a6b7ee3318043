package lateral.model.check;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import lateral.core.demand.Distribution;
import lateral.core.demand.Distributions;
import lateral.model.network.InvDistribution;
import lateral.model.network.InvWarehouse;
import lateral.model.network.NetworkPackage.Literals;

/** Checks a lead time that is a distribution, and lists its chances. */
record LeadTimeLaws(Reporter reporter, DemandValidator laws) {

    /** A law without an upper end is cut off where less than this is left, since the solvers follow every period. */
    private static final double TAIL = 1e-6;

    private static final Set<DistributionKind> WHOLE =
            EnumSet.of(DistributionKind.DISCRETE, DistributionKind.POISSON, DistributionKind.NEGBINOMIAL);

    void validate(InvWarehouse warehouse) {
        InvDistribution law = warehouse.getLeadTimeLaw();
        Subject whole = Subject.of(warehouse, Literals.INV_WAREHOUSE__LEAD_TIME_LAW);
        Optional<DistributionKind> kind = DistributionKind.named(String.valueOf(law.getKind()));
        if (kind.isPresent() && !WHOLE.contains(kind.get())) {
            reporter.report(
                    Code.NOT_WHOLE,
                    whole,
                    "A lead time is a whole number of periods, which " + law.getKind()
                            + " does not give. List the lead times with their chances, such as discrete(2: 3/4, 4: 1/4), or use poisson or negbinomial.");
        } else if (laws.checkDistribution(law)) {
            if (kind.orElseThrow() == DistributionKind.DISCRETE) {
                for (int value = 0; value < law.getArguments().size(); value += 2) {
                    SupplyValidator.checkPeriods(
                            law.getArguments().get(value),
                            0,
                            new Subject(law, Literals.INV_DISTRIBUTION__ARGUMENTS, value),
                            "The lead time",
                            reporter);
                }
            } else {
                SupplyValidator.checkPeriods(longest(law), 0, whole, "The longest lead time", reporter);
            }
        }
    }

    /** The chances of 0, 1, 2, … periods. Only for a sound warehouse. */
    static List<Double> chances(InvWarehouse warehouse) {
        InvDistribution law = warehouse.getLeadTimeLaw();
        Distribution periods =
                law == null ? Distributions.constant(warehouse.getLeadTime()) : new DemandConverter().distribution(law);
        int longest = (int) Math.round(law == null ? warehouse.getLeadTime() : longest(law));
        // Halves keep a value that is whole but for rounding error in its period.
        return IntStream.rangeClosed(0, longest)
                .mapToObj(count -> (count == longest ? 1 : periods.cumulative(count + 0.5))
                        - (count == 0 ? 0 : periods.cumulative(count - 0.5)))
                .toList();
    }

    private static double longest(InvDistribution law) {
        return new DemandConverter().distribution(law).quantile(1 - TAIL);
    }
}
