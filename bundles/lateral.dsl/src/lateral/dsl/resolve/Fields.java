package lateral.dsl.resolve;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import lateral.core.Location;
import lateral.core.demand.Distribution;
import lateral.dsl.Place;
import lateral.dsl.analysis.Setting;
import lateral.model.Quantity;

/** What one or more of a block, a row, the history and the defaults say about a warehouse. */
final class Fields {
    static final String AT = "at";
    static final String DEMAND = "demand";

    /** Where each keyword is given. That includes those with a wrong value, which are not to be called missing too. */
    final Map<String, Place> given = new HashMap<>();

    final Map<Quantity, Setting<Double>> quantities = new EnumMap<>(Quantity.class);
    Optional<Setting<Location>> location = Optional.empty();
    Optional<Setting<Distribution>> demand = Optional.empty();

    static String keyword(Quantity quantity) {
        return quantity.name().toLowerCase(Locale.ROOT);
    }

    boolean has(String keyword) {
        return given.containsKey(keyword);
    }

    double quantity(Quantity quantity, double otherwise) {
        return quantities.containsKey(quantity) ? quantities.get(quantity).value() : otherwise;
    }

    /** Takes from a weaker source whatever is not given yet. */
    void fillFrom(Fields weaker) {
        weaker.quantities.forEach((quantity, setting) -> {
            if (!has(keyword(quantity))) {
                quantities.put(quantity, setting);
            }
        });
        location = has(AT) ? location : weaker.location;
        demand = has(DEMAND) ? demand : weaker.demand;
        weaker.given.forEach(given::putIfAbsent);
    }
}
