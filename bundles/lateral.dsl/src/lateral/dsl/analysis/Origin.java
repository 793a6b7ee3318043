package lateral.dsl.analysis;

import java.util.Optional;
import lateral.dsl.Place;
import lateral.model.Statement;
import org.eclipse.emf.ecore.EObject;

/**
 * Where something is written.
 *
 * @param element the syntax that says it; for a cell, the path of its table
 */
public record Origin(EObject element, Place place) {
    /** Whether it is written in, or read by, a statement of this kind. */
    public boolean isIn(Class<? extends Statement> kind) {
        return statement().filter(kind::isInstance).isPresent();
    }

    /** Empty for the model as a whole. */
    public Optional<Statement> statement() {
        EObject part = element;
        while (part != null && !(part instanceof Statement)) {
            part = part.eContainer();
        }
        return Optional.ofNullable((Statement) part);
    }

    /** " on line 4", or " on line 4 of sites.csv". Empty for an object that a program made. */
    public String onLine() {
        return place.line() == 0
                ? ""
                : " on line " + place.line()
                        + (place.isInTable() ? " of " + place.file().getFileName() : "");
    }
}
