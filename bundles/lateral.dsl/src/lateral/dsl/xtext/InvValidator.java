package lateral.dsl.xtext;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import lateral.core.Progress;
import lateral.dsl.analysis.Analysis;
import lateral.dsl.analysis.Finding;
import lateral.dsl.resolve.Analyzer;
import lateral.model.InvPackage;
import lateral.model.Model;
import lateral.model.check.DiagnosticReporter;
import org.eclipse.emf.common.CommonPlugin;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.AbstractDeclarativeValidator;
import org.eclipse.xtext.validation.CancelableDiagnostician;
import org.eclipse.xtext.validation.Check;
import org.eclipse.xtext.validation.CheckType;
import org.eclipse.xtext.validation.FeatureBasedDiagnostic;

/**
 * Validates the syntax objects as they are now, for Xtext's resource validator and EMF's Diagnostician alike. A fault
 * in a table stands on the path of that table.
 */
@NonNullByDefault({})
public class InvValidator extends AbstractDeclarativeValidator {
    private static final Analyzer ANALYZER = new Analyzer();

    /** Tables are looked for beside the model's resource, or in the working folder if it has none. */
    public static Analysis analyze(Model model, Progress progress) {
        Path file = Path.of("model.inv");
        if (model.eResource() != null && model.eResource().getURI() != null) {
            ResourceSet resources = model.eResource().getResourceSet();
            URI uri = model.eResource().getURI();
            URI location = CommonPlugin.resolve(
                    resources == null ? uri : resources.getURIConverter().normalize(uri));
            file = location.isFile() ? Path.of(location.toFileString()) : file;
        }
        return ANALYZER.analyze(file, model, Map.of(), progress);
    }

    @Check
    public void checkModel(Model model) {
        Progress progress =
                getContext().get(CancelableDiagnostician.CANCEL_INDICATOR) instanceof CancelIndicator indicator
                        ? indicator::isCanceled
                        : Progress.NONE;
        try {
            analyze(model, progress).findingsWithSample(progress).forEach(this::report);
        } catch (CancellationException stopped) {
            // Xtext polls the same indicator next, and ends the validation in its own way.
            return;
        }
    }

    @Override
    protected List<EPackage> getEPackages() {
        return List.of(InvPackage.eINSTANCE);
    }

    /** A model that a program builds is in no resource, and so has no language. */
    @Override
    public boolean isLanguageSpecific() {
        return false;
    }

    /** The feature at fault is the one that holds the element, such as the value of a field. */
    private void report(Finding finding) {
        EObject element = finding.anchor().element();
        EObject owner = element instanceof Model ? element : element.eContainer();
        EStructuralFeature feature =
                element instanceof Model ? InvPackage.Literals.MODEL__STATEMENTS : element.eContainingFeature();
        int index = feature.isMany() ? ((List<?>) owner.eGet(feature)).indexOf(element) : INSIGNIFICANT_INDEX;
        String code = finding.diagnostic().code();
        int severity = DiagnosticReporter.severity(finding.diagnostic().severity());
        getChain()
                .add(
                        new FeatureBasedDiagnostic(
                                severity, finding.messageAtAnchor(), owner, feature, index, CheckType.FAST, code) {
                            /** As in the diagnostics of a network, which has no Xtext to carry a code. */
                            @Override
                            public String getSource() {
                                return code;
                            }
                        });
    }
}
