package lateral.dsl.resolve;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import lateral.core.series.Periods;
import lateral.dsl.analysis.Origin;
import lateral.dsl.analysis.Trace;
import lateral.model.ParameterUse;
import lateral.model.TimeUnit;
import lateral.model.check.Code;
import lateral.model.check.DistributionKind;
import lateral.model.check.Phrases;
import lateral.model.check.Subject;
import lateral.model.check.WarehouseFields;
import lateral.model.network.InvDistribution;
import lateral.model.network.InvWarehouse;
import lateral.model.network.NetworkPackage.Literals;
import lateral.tables.CatalogueHistory;
import lateral.tables.TimeSpan;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Turns the lead times, reviews and transits that have a unit into periods, once the history has shown how long those are. */
final class Durations {

    /**
     * @param law the distribution of a lead time, in place of the count
     * @param written whether the text names the unit, which a header may only seem to do
     */
    private record Timed(double count, Optional<InvDistribution> law, TimeSpan unit, boolean written) {}

    /** @param noun what a period of the history is, if there is one */
    record Scale(Optional<Periods> history, String noun) {
        static final Scale NONE = new Scale(Optional.empty(), "");

        static Scale of(Optional<Sources.Loaded<CatalogueHistory>> history) {
            return history.map(Sources.Loaded::content)
                    .map(all ->
                            new Scale(Optional.of(all.periods()), all.summary().noun()))
                    .orElse(NONE);
        }
    }

    private static final List<EStructuralFeature> FIELDS =
            List.of(Literals.INV_WAREHOUSE__LEAD_TIME, Literals.INV_WAREHOUSE__REVIEW);

    private final FindingLog findings;
    private final Trace trace;
    private final Map<Origin, Timed> timed = new HashMap<>();
    private final Map<Origin, String> parameters = new HashMap<>();
    private final Set<Object> told;

    Durations(FindingLog findings, Trace trace) {
        this(findings, trace, new HashSet<>());
    }

    private Durations(FindingLog findings, Trace trace, Set<Object> told) {
        this.findings = findings;
        this.trace = trace;
        this.told = told;
    }

    /** For reading the same text with other parameters. What has been said is not said again. */
    Durations another() {
        return new Durations(findings, trace, told);
    }

    static Optional<TimeSpan> unit(TimeUnit written) {
        return written == TimeUnit.PERIODS ? Optional.empty() : Optional.of(TimeSpan.valueOf(written.name()));
    }

    static boolean takesUnit(EStructuralFeature field) {
        return FIELDS.contains(field);
    }

    /** Until it is converted, a field with a unit has its default, since its count need not be a valid number of periods. */
    void read(InvWarehouse fields, EStructuralFeature field, double value, Optional<TimeSpan> unit, Origin origin) {
        boolean waits = unit.isPresent() && value > 0;
        if (waits) {
            timed.put(
                    origin,
                    new Timed(
                            value, Optional.empty(), unit.get(), !origin.place().isInTable()));
        } else if (origin.element() instanceof ParameterUse use) {
            parameters.put(origin, use.getName().getText());
        }
        trace.set(fields, field, waits ? field.getDefaultValue() : (Object) value, origin);
    }

    void read(InvWarehouse fields, InvDistribution law, Optional<TimeSpan> unit, Origin origin) {
        trace.set(fields, Literals.INV_WAREHOUSE__LEAD_TIME, 0.0, origin);
        if (unit.isEmpty()) {
            trace.set(fields, Literals.INV_WAREHOUSE__LEAD_TIME_LAW, law, origin);
        } else if (law.getKind().equals(DistributionKind.DISCRETE.keyword())) {
            timed.put(
                    origin,
                    new Timed(0, Optional.of(law), unit.get(), !origin.place().isInTable()));
        } else {
            findings.add(
                    Code.NOT_WHOLE,
                    origin,
                    "A lead time in " + unit.get().label()
                            + " cannot follow this distribution. List the lead times with their chances, such as discrete(7: 3/4, 14: 1/4).");
        }
    }

    /** @param units those of the parameters that a table gives under a header with a unit */
    void convert(InvWarehouse warehouse, Scale scale, Map<String, TimeSpan> units) {
        for (EStructuralFeature field : FIELDS) {
            trace.ofValue(Subject.of(warehouse, field))
                    .ifPresent(origin -> Optional.ofNullable(timed.get(origin))
                            .or(() -> Optional.ofNullable(parameters.get(origin))
                                    .map(units::get)
                                    .map(unit ->
                                            new Timed((Double) warehouse.eGet(field), Optional.empty(), unit, false)))
                            .ifPresent(given -> convert(warehouse, field, given, origin, scale)));
        }
    }

    private void convert(InvWarehouse warehouse, EStructuralFeature field, Timed given, Origin origin, Scale scale) {
        if (given.law.isEmpty()) {
            warehouse.eSet(field, inPeriods(given.count, given, field, origin, scale));
            return;
        }
        InvDistribution law = trace.copyOf(given.law.get());
        for (int value = 0; value < law.getArguments().size(); value += 2) {
            law.getArguments().set(value, inPeriods(law.getArguments().get(value), given, field, origin, scale));
        }
        trace.set(warehouse, Literals.INV_WAREHOUSE__LEAD_TIME_LAW, law, origin);
    }

    /** Infinite if the text names a unit that cannot be converted. */
    double transit(double count, TimeSpan unit, boolean written, Origin origin, Scale scale) {
        return inPeriods(
                count, new Timed(count, Optional.empty(), unit, written), Literals.INV_ROUTE__TRANSIT, origin, scale);
    }

    /** Each statement or table hears once what becomes of its counts. */
    private double inPeriods(double count, Timed given, EStructuralFeature field, Origin origin, Scale scale) {
        if (!(count > 0)) {
            return count;
        }
        OptionalDouble periods = scale.history
                .map(past -> given.unit.inPeriods(count, past, scale.noun))
                .orElse(OptionalDouble.empty());
        String span = Phrases.number(count) + " " + given.unit.label();
        boolean review = field == Literals.INV_WAREHOUSE__REVIEW;
        String words = field == Literals.INV_ROUTE__TRANSIT ? "transit" : WarehouseFields.words(field);
        boolean first = told.add(List.of(field, origin.element()));
        if (periods.isPresent()) {
            if (first && periods.getAsDouble() != count) {
                findings.add(
                        review ? Code.REVIEW_ROUNDED : Code.LEAD_TIME_ROUNDED,
                        origin,
                        Character.toUpperCase(words.charAt(0)) + words.substring(1)
                                + "s are rounded up to whole periods, so " + span
                                + " count as " + Phrases.number(periods.getAsDouble()) + " " + scale.noun
                                + (periods.getAsDouble() == 1 ? "." : "s."));
            }
            return periods.getAsDouble();
        }
        if (first && given.written && (scale.history.isPresent() || !findings.hasErrors())) {
            findings.add(
                    Code.UNKNOWN_PERIOD_LENGTH,
                    origin,
                    "No history of days, weeks or months shows how many periods " + span + " are. Write the " + words
                            + " in periods, without a unit.");
        } else if (first && !given.written && given.unit.compareTo(TimeSpan.WEEKS) < 0 && !findings.hasErrors()) {
            findings.add(
                    Code.LEAD_TIME_UNCONVERTED,
                    origin,
                    "The header says " + given.unit.label() + ", but no history shows how long a period is, so " + span
                            + " count as that many periods. If that is meant, take the unit out of the header.");
        }
        return given.written ? (Double) field.getDefaultValue() : count;
    }
}
