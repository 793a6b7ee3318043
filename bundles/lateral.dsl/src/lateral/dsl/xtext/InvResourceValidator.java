package lateral.dsl.xtext;

import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.util.IAcceptor;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.Issue;
import org.eclipse.xtext.validation.ResourceValidatorImpl;

/** While there are syntax errors it reports only those, since others could be about a statement that was left out. */
@NonNullByDefault({})
public class InvResourceValidator extends ResourceValidatorImpl {
    @Override
    protected void validate(Resource resource, CheckMode mode, CancelIndicator cancellation, IAcceptor<Issue> issues) {
        if (resource.getErrors().isEmpty()) {
            super.validate(resource, mode, cancellation, issues);
        }
    }
}
