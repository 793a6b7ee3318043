package lateral.dsl;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lateral.core.Network;
import lateral.core.Observation;
import lateral.core.Policy;
import lateral.core.series.ForecastBasis;
import lateral.core.series.Series;

/**
 * All that a model without errors says. Parameters, policies and observations are in the order of the text.
 *
 * @param parameters their values, overrides included
 * @param declarations for each warehouse of the network, its block, or else its row in a table
 * @param historySummary what was read from the history and what was left out, in one line
 * @param sales the history with its dates and holes; its type is not API
 * @param forecast present if the model plans from a forecast, which the network does not reflect: that has the plain
 *     history. Its type is not API.
 * @param overdue for each warehouse, the units of its open orders that were due before the period to plan; empty if there are none
 */
public record ResolvedModel(
        Optional<String> title,
        Network network,
        Map<String, Double> parameters,
        List<Policy> policies,
        List<Observation> observations,
        List<Place> declarations,
        Optional<String> historySummary,
        Optional<Series> sales,
        Optional<ForecastBasis> forecast,
        List<Double> overdue) {

    public ResolvedModel {
        parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
        policies = List.copyOf(policies);
        observations = List.copyOf(observations);
        declarations = List.copyOf(declarations);
        overdue = List.copyOf(overdue);
    }

    /** No open order is overdue. */
    public ResolvedModel(
            Optional<String> title,
            Network network,
            Map<String, Double> parameters,
            List<Policy> policies,
            List<Observation> observations,
            List<Place> declarations,
            Optional<String> historySummary,
            Optional<Series> sales,
            Optional<ForecastBasis> forecast) {
        this(
                title,
                network,
                parameters,
                policies,
                observations,
                declarations,
                historySummary,
                sales,
                forecast,
                List.of());
    }

    /** A model without a history. */
    public ResolvedModel(
            Optional<String> title,
            Network network,
            Map<String, Double> parameters,
            List<Policy> policies,
            List<Observation> observations,
            List<Place> declarations) {
        this(
                title,
                network,
                parameters,
                policies,
                observations,
                declarations,
                Optional.empty(),
                Optional.empty(),
                Optional.empty());
    }
}
