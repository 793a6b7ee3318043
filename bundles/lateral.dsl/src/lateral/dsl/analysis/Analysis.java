package lateral.dsl.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lateral.dsl.Diagnostic;
import lateral.dsl.ResolvedModel;
import lateral.model.Model;
import lateral.model.Name;
import lateral.model.check.Subject;
import lateral.model.network.InvNetwork;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * All that could be made of a model's text. While there are syntax errors, those are the only findings, and the rest
 * describes the statements that could be read.
 *
 * @param findings in the order of the text
 * @param parameters their values, in the order of the text; NaN for one that is wrong
 * @param network whole only if the model is resolved
 * @param files the model file, then every table that it names, whether or not they could be read
 * @param folders where tables are looked for by a pattern, so that a new file there may change the model
 * @param resolved absent exactly when one of the findings is an error, other than that there is no finite optimum
 */
public record Analysis(
        String text,
        Model model,
        List<Finding> findings,
        Map<String, Double> parameters,
        InvNetwork network,
        Trace trace,
        List<ResolvedWarehouse> warehouses,
        List<Path> files,
        List<Path> folders,
        Optional<ResolvedModel> resolved) {

    public List<Diagnostic> diagnostics() {
        return findings.stream().map(Finding::diagnostic).toList();
    }

    /** Where a field of a warehouse is given. Empty if it is given nowhere. */
    public Optional<Origin> origin(ResolvedWarehouse warehouse, EStructuralFeature field) {
        return trace.ofValue(Subject.of(warehouse.values(), field));
    }

    /** Walks the whole model. */
    public List<Reference> references() {
        List<Reference> references = new ArrayList<>();
        model.eAllContents().forEachRemaining(element -> {
            if (element instanceof Name name) {
                Reference.of(name).ifPresent(references::add);
            }
        });
        references.sort(Comparator.comparingInt(reference -> reference.name().getOffset()));
        return references;
    }
}
