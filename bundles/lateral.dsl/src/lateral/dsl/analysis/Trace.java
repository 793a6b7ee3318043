package lateral.dsl.analysis;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import lateral.model.check.Subject;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;

/** Leads from the values of an EMF network back to where the text or a table gives them. */
public final class Trace {
    private final Map<Subject, Origin> values = new HashMap<>();
    private final Map<EObject, Origin> objects = new HashMap<>();
    private final Map<EObject, EObject> originals = new HashMap<>();
    private final Map<String, Optional<Origin>> suppliers = new LinkedHashMap<>();
    private Optional<RouteOrigins> routes = Optional.empty();

    /** Notes the origin of all that the object holds, unless a value has one of its own. */
    public void put(EObject object, Origin origin) {
        objects.put(object, origin);
    }

    public void put(Subject value, Origin origin) {
        values.put(value, origin);
    }

    /** Sets a feature, and notes where its value is from. */
    public void set(EObject object, EStructuralFeature feature, @Nullable Object value, Origin origin) {
        object.eSet(feature, value);
        put(Subject.of(object, feature), origin);
    }

    /** Gives an object another's value of a feature, with its origin. */
    public void copy(EObject from, EObject to, EStructuralFeature feature) {
        Object value = from.eGet(feature);
        set(to, feature, value instanceof EObject original ? copyOf(original) : value, of(Subject.of(from, feature)));
    }

    /** A copy whose values have the origins of the original's. */
    public <T extends EObject> T copyOf(T original) {
        T copy = EcoreUtil.copy(original);
        originals.put(copy, originals.getOrDefault(original, original));
        return copy;
    }

    public void put(RouteOrigins origins) {
        routes = Optional.of(origins);
    }

    public void putSupplier(String name, Optional<Origin> row) {
        suppliers.put(name, row);
    }

    /** All that are declared, each with the cell that names it if it has a row. */
    public Map<String, Optional<Origin>> suppliers() {
        return Collections.unmodifiableMap(suppliers);
    }

    /** Present once the routes of a whole network are resolved. */
    public Optional<RouteOrigins> routes() {
        return routes;
    }

    /** Empty unless the value has an origin of its own. */
    public Optional<Origin> ofValue(Subject value) {
        return Optional.ofNullable(values.get(value));
    }

    /** The origin of a value, or else of the nearest thing around it that has one. */
    public Origin of(Subject subject) {
        EObject object = originals.getOrDefault(subject.object(), subject.object());
        return ofValue(new Subject(object, subject.feature(), subject.index()))
                .or(() -> Optional.ofNullable(objects.get(object)))
                .orElseGet(() -> {
                    EObject placed = object.eContainer() == null ? subject.object() : object;
                    return of(Subject.of(placed.eContainer(), placed.eContainingFeature()));
                });
    }
}
