package lateral.model.check;

import lateral.model.network.NetworkPackage.Literals;
import org.eclipse.emf.ecore.EAttribute;

/** What a route may have besides its cost per unit. */
public enum RouteTerm {
    CHARGE(Literals.INV_ROUTE__CHARGE, Literals.INV_ROUTE_MATRIX__CHARGES),
    LIMIT(Literals.INV_ROUTE__LIMIT, Literals.INV_ROUTE_MATRIX__LIMITS),
    TRANSIT(Literals.INV_ROUTE__TRANSIT, Literals.INV_ROUTE_MATRIX__TRANSITS);

    private final EAttribute ofRoute;
    private final EAttribute ofMatrix;

    RouteTerm(EAttribute ofRoute, EAttribute ofMatrix) {
        this.ofRoute = ofRoute;
        this.ofMatrix = ofMatrix;
    }

    public EAttribute ofRoute() {
        return ofRoute;
    }

    public EAttribute ofMatrix() {
        return ofMatrix;
    }

    public String keyword() {
        return ofRoute.getName();
    }

    /** The value of a route that has no such term. */
    public double none() {
        return (Double) ofRoute.getDefaultValue();
    }
}
