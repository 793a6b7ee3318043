package lateral.dsl.resolve;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import lateral.dsl.analysis.Origin;
import lateral.dsl.syntax.Fix;
import lateral.model.HorizonChoice;
import lateral.model.Literal;
import lateral.model.Parameter;
import lateral.model.ParameterUse;
import lateral.model.check.Code;
import lateral.model.check.Phrases;
import lateral.model.check.Subject;
import lateral.model.check.SupplyValidator;
import lateral.model.network.NetworkPackage.Literals;
import org.eclipse.emf.ecore.EObject;

/** The cures for values that the checks of the network refuse. */
record ValueFixes(FindingLog findings) {
    List<Fix> of(Code code, Subject subject, Origin origin) {
        if (code == Code.NEEDS_REPEATING) {
            return List.of(repeat(origin));
        }
        boolean fillRate = subject.feature() == Literals.INV_WAREHOUSE__FILL_RATE
                || subject.feature() == Literals.INV_NETWORK__FILL_RATE;
        if (code == Code.OUT_OF_RANGE && fillRate) {
            return change(subject, origin, SupplyValidator::asShare);
        }
        return code == Code.NOT_WHOLE
                ? change(subject, origin, value -> Optional.of(Phrases.literal(Math.ceil(value))))
                : List.of();
    }

    private Fix repeat(Origin origin) {
        String title = "Make the period repeat";
        String statement = "horizon repeating";
        return new Statements(findings)
                .all(HorizonChoice.class).stream()
                        .map(single -> new Fix(title, single.getOffset(), single.getLength(), statement))
                        .findFirst()
                        .orElseGet(() -> new Edits(findings)
                                .addAfter(title, origin.statement().orElseThrow(), List.of(statement)));
    }

    /** None if the value at fault is not the number in the text, but one that a product or a run has set. */
    private List<Fix> change(Subject subject, Origin origin, DoubleFunction<Optional<String>> cure) {
        return number(origin.element())
                .filter(number -> subject.object().eGet(subject.feature()).equals(number.getValue()))
                .flatMap(number -> cure.apply(number.getValue())
                        .map(meant -> new Fix("Change to " + meant, number.getOffset(), number.getLength(), meant)))
                .stream()
                .toList();
    }

    /** The number that stands there, or in the definition of the parameter that does. */
    private Optional<Literal> number(EObject value) {
        Optional<? extends EObject> written = value instanceof ParameterUse use
                ? new Statements(findings)
                        .all(Parameter.class).stream()
                                .filter(parameter -> parameter
                                        .getName()
                                        .getText()
                                        .equals(use.getName().getText()))
                                .findFirst()
                                .map(Parameter::getValue)
                : Optional.of(value);
        return written.filter(Literal.class::isInstance).map(Literal.class::cast);
    }
}
