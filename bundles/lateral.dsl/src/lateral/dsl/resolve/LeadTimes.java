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
import lateral.dsl.analysis.ResolvedWarehouse;
import lateral.dsl.analysis.Trace;
import lateral.model.ParameterUse;
import lateral.model.QuantityField;
import lateral.model.TimeUnit;
import lateral.model.check.Code;
import lateral.model.check.Phrases;
import lateral.model.check.Subject;
import lateral.model.network.InvWarehouse;
import lateral.model.network.NetworkPackage.Literals;
import lateral.tables.TimeSpan;

/** Turns the lead times that have a unit into periods, once the history has shown how long those are. */
final class LeadTimes {
    /** @param written whether the text names the unit, which a header may only seem to do */
    private record TimedLead(double count, TimeSpan unit, boolean written) {}

    private final FindingLog findings;
    private final Trace trace;
    private final Map<Origin, TimedLead> timed = new HashMap<>();
    private final Map<Origin, String> parameters = new HashMap<>();

    LeadTimes(FindingLog findings, Trace trace) {
        this.findings = findings;
        this.trace = trace;
    }

    /** Until it is converted, such a lead time is 0, since its count need not be a valid number of periods. */
    void read(InvWarehouse fields, QuantityField field, double value) {
        Origin origin = findings.origin(field.getValue());
        boolean waits = field.getUnit() != TimeUnit.PERIODS && value >= 0;
        if (waits) {
            timed.put(
                    origin,
                    new TimedLead(value, TimeSpan.valueOf(field.getUnit().name()), true));
        } else if (field.getValue() instanceof ParameterUse use) {
            parameters.put(origin, use.getName().getText());
        }
        trace.set(fields, Literals.INV_WAREHOUSE__LEAD_TIME, waits ? 0 : value, origin);
    }

    void read(InvWarehouse fields, double value, Optional<TimeSpan> unit, Origin cell) {
        unit.filter(any -> value >= 0).ifPresent(span -> timed.put(cell, new TimedLead(value, span, false)));
        trace.set(fields, Literals.INV_WAREHOUSE__LEAD_TIME, timed.containsKey(cell) ? 0 : value, cell);
    }

    /**
     * @param noun what a period of the history is, if there is one
     * @param units those of the parameters that a table of products gives under a header with a unit
     */
    void convert(
            List<ResolvedWarehouse> warehouses, Optional<Periods> history, String noun, Map<String, TimeSpan> units) {
        Map<Origin, Double> converted = new HashMap<>();
        Set<Object> told = new HashSet<>();
        for (ResolvedWarehouse resolved : warehouses) {
            InvWarehouse warehouse = resolved.values();
            trace.ofValue(Subject.of(warehouse, Literals.INV_WAREHOUSE__LEAD_TIME))
                    .ifPresent(origin -> {
                        Optional<TimedLead> lead = Optional.ofNullable(timed.get(origin))
                                .or(() -> Optional.ofNullable(parameters.get(origin))
                                        .map(units::get)
                                        .map(unit -> new TimedLead(warehouse.getLeadTime(), unit, false)));
                        lead.ifPresent(given -> warehouse.setLeadTime(converted.computeIfAbsent(
                                origin, first -> inPeriods(given, origin, history, noun, told.add(origin.element())))));
                    });
        }
    }

    /** @param first whether nothing has been said yet about its statement or table */
    private double inPeriods(TimedLead lead, Origin origin, Optional<Periods> history, String noun, boolean first) {
        OptionalDouble periods =
                history.map(past -> lead.unit.inPeriods(lead.count, past, noun)).orElse(OptionalDouble.empty());
        String given = Phrases.number(lead.count) + " " + lead.unit.label();
        if (periods.isPresent()) {
            if (first && periods.getAsDouble() != lead.count) {
                findings.add(
                        Code.LEAD_TIME_ROUNDED,
                        origin,
                        "Lead times are rounded up to whole periods, so " + given + " count as "
                                + Phrases.number(periods.getAsDouble()) + " " + noun
                                + (periods.getAsDouble() == 1 ? "." : "s."));
            }
            return periods.getAsDouble();
        }
        if (lead.written && (history.isPresent() || !findings.hasErrors())) {
            findings.add(
                    Code.UNKNOWN_PERIOD_LENGTH,
                    origin,
                    "No history of days, weeks or months shows how many periods " + given
                            + " are. Write the lead time in periods, without a unit.");
        } else if (!lead.written && first && lead.unit.compareTo(TimeSpan.WEEKS) < 0 && !findings.hasErrors()) {
            findings.add(
                    Code.LEAD_TIME_UNCONVERTED,
                    origin,
                    "The header says " + lead.unit.label() + ", but no history shows how long a period is, so " + given
                            + " count as that many periods. If that is meant, take the unit out of the header.");
        }
        return lead.written ? 0 : lead.count;
    }
}
