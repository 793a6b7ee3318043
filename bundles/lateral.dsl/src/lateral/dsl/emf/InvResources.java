package lateral.dsl.emf;

import com.google.inject.Injector;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lateral.core.Progress;
import lateral.dsl.Severity;
import lateral.dsl.analysis.Analysis;
import lateral.dsl.analysis.Finding;
import lateral.dsl.resolve.ProductCatalogue;
import lateral.dsl.xtext.InvStandaloneSetup;
import lateral.dsl.xtext.InvValidator;
import lateral.model.Model;
import lateral.model.network.InvNetwork;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceFactoryImpl;
import org.eclipse.xtext.resource.XtextResourceSet;

/** Loads models as EMF resources, and gives the network that a resource holds. */
public final class InvResources {
    private static final Injector INJECTOR = new InvStandaloneSetup().createInjectorAndDoEMFRegistration();

    private InvResources() {}

    /** A resource set that loads, validates and saves {@code .inv} files, and networks as {@code .xmi} files. */
    public static ResourceSet newResourceSet() {
        ResourceSet resources = INJECTOR.getInstance(XtextResourceSet.class);
        resources.getResourceFactoryRegistry().getExtensionToFactoryMap().put("xmi", new XMIResourceFactoryImpl());
        return resources;
    }

    /**
     * The network in an XMI resource, or else a new one, resolved from the objects of an {@code .inv} resource as they
     * are now. Changing that new network does not change the text.
     *
     * @throws IllegalArgumentException with the messages of the errors, if the text has any that rule out an answer; and
     *     if it has products
     */
    public static InvNetwork network(Resource resource) {
        if (resource.getErrors().isEmpty()
                && !resource.getContents().isEmpty()
                && resource.getContents().get(0) instanceof InvNetwork network) {
            return network;
        }
        Analysis analysis = analyze(resource);
        if (analysis.catalogue().isPresent()) {
            throw new IllegalArgumentException("The model has a network for each of its products. Name one.");
        }
        return requireSound(analysis).network();
    }

    /**
     * A new network for one product of the catalogue in an {@code .inv} resource.
     *
     * @throws IllegalArgumentException if there is no such product, or errors rule out an answer for it
     */
    public static InvNetwork network(Resource resource, String product) {
        ProductCatalogue catalogue = requireSound(analyze(resource))
                .catalogue()
                .orElseThrow(() -> new IllegalArgumentException("The model has no products."));
        return requireSound(catalogue.analyze(product, Map.of(), Progress.NONE)).network();
    }

    private static Analysis analyze(Resource resource) {
        if (!resource.getErrors().isEmpty()) {
            throw refusal(resource.getErrors().stream().map(Resource.Diagnostic::getMessage));
        }
        if (resource.getContents().isEmpty() || !(resource.getContents().get(0) instanceof Model model)) {
            throw new IllegalArgumentException(resource.getURI() + " holds no model.");
        }
        return InvValidator.analyze(model, Progress.NONE);
    }

    private static Analysis requireSound(Analysis analysis) {
        if (analysis.resolved().isEmpty() && analysis.catalogue().isEmpty()) {
            throw refusal(analysis.findings().stream()
                    .filter(finding -> finding.diagnostic().severity() == Severity.ERROR)
                    .map(Finding::messageAtAnchor));
        }
        return analysis;
    }

    private static IllegalArgumentException refusal(Stream<String> messages) {
        return new IllegalArgumentException(messages.collect(Collectors.joining("\n")));
    }
}
