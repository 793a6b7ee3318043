package lateral.model.check;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * What a diagnostic is about: a feature of an object, or one value of a feature that has many.
 *
 * @param index {@link #WHOLE} unless it is about one of many values
 */
public record Subject(EObject object, EStructuralFeature feature, int index) {
    public static final int WHOLE = -1;

    public static Subject of(EObject object, EStructuralFeature feature) {
        return new Subject(object, feature, WHOLE);
    }
}
