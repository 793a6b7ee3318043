package lateral.dsl.resolve;

import java.util.Optional;
import lateral.model.CorrelationDeclaration;
import lateral.model.Element;
import lateral.model.ObservationDeclaration;
import lateral.model.Parameter;
import lateral.model.PolicyDeclaration;
import lateral.model.Route;
import lateral.model.check.Code;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Finds syntax objects that no text could give, since a program left out a part or set two that exclude each other. */
final class IncompleteSyntax {
    private IncompleteSyntax() {}

    static void report(FindingLog findings) {
        findings.model()
                .eAllContents()
                .forEachRemaining(part -> fault(part)
                        .ifPresent(fault -> findings.add(
                                Code.MALFORMED_OBJECT,
                                (Element) part,
                                "This " + part.eClass().getName() + " needs " + fault + ".")));
    }

    private static Optional<String> fault(EObject part) {
        for (EStructuralFeature feature : part.eClass().getEAllStructuralFeatures()) {
            if (feature.isRequired() && (feature.isMany() ? !part.eIsSet(feature) : part.eGet(feature) == null)) {
                return Optional.of("its '" + feature.getName() + "'");
            }
        }
        if (part instanceof Parameter parameter && parameter.getValue() == null) {
            return Optional.of("its 'value'");
        }
        if (part instanceof Route route && route.isClosed() == (route.getCost() != null)) {
            return Optional.of("either a cost or to be closed");
        }
        if (part instanceof Route route && route.isClosed() && TermResolver.hasAny(route)) {
            return Optional.of("to be open, since it has a charge, a limit or a transit");
        }
        if (part instanceof CorrelationDeclaration pair && (pair.getFirst() == null) != (pair.getSecond() == null)) {
            return Optional.of("both names or neither");
        }
        boolean both = part instanceof PolicyDeclaration policy
                        && policy.getSource() != null
                        && !policy.getEntries().isEmpty()
                || part instanceof ObservationDeclaration seen
                        && seen.getSource() != null
                        && !seen.getEntries().isEmpty();
        return both ? Optional.of("either entries or a source") : Optional.empty();
    }
}
