package lateral.dsl;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lateral.core.Network;
import lateral.core.Observation;
import lateral.core.Policy;

/**
 * All that a model without errors says. Parameters, policies and observations are in the order of the text.
 *
 * @param parameters their values, overrides included
 * @param declarations for each warehouse of the network, its block, or else its row in a table
 */
public record ResolvedModel(
        Optional<String> title,
        Network network,
        Map<String, Double> parameters,
        List<Policy> policies,
        List<Observation> observations,
        List<Place> declarations) {

    public ResolvedModel {
        parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
        policies = List.copyOf(policies);
        observations = List.copyOf(observations);
        declarations = List.copyOf(declarations);
    }
}
