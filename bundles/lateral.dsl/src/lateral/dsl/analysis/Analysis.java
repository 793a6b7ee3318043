package lateral.dsl.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import lateral.core.Progress;
import lateral.dsl.Catalogue;
import lateral.dsl.Diagnostic;
import lateral.dsl.Loading;
import lateral.dsl.ResolvedModel;
import lateral.dsl.resolve.ProductCatalogue;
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
 * @param network whole only if the model is resolved; for a catalogue, what holds before a product is chosen
 * @param files the model file, then every table that it names, whether or not they could be read
 * @param folders where tables are looked for by a pattern, so that a new file there may change the model
 * @param tables what became of the rows of each; for a catalogue, of those that belong to no product
 * @param resolved absent if the model has products, or one of the findings is an error other than that there is no
 *     finite optimum
 * @param catalogue present for a model with products, unless the model as a whole has errors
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
        List<TableAccount> tables,
        Optional<ResolvedModel> resolved,
        Optional<ProductCatalogue> catalogue) {
    public Loading loading() {
        return new Loading(
                resolved,
                diagnostics(),
                files,
                catalogue.map(Catalogue.class::cast),
                catalogue.isEmpty() ? tables : List.of());
    }

    /** The findings, with those of the first few products of a catalogue, in the order of the text. */
    public List<Finding> findingsWithSample(Progress progress) {
        return catalogue
                .map(products -> Stream.concat(findings.stream(), products.sample(progress).stream())
                        .sorted(Comparator.comparingInt(
                                finding -> finding.anchor().place().offset()))
                        .toList())
                .orElse(findings);
    }

    public List<Diagnostic> diagnostics() {
        return findings.stream().map(Finding::diagnostic).toList();
    }

    /** Where a field of a warehouse is given. Empty if it is given nowhere. */
    public Optional<Origin> origin(ResolvedWarehouse warehouse, EStructuralFeature field) {
        return trace.ofValue(Subject.of(warehouse.values(), field));
    }

    /** The warehouses that have no source, and so buy from outside. */
    public List<String> buyers() {
        return warehouses.stream()
                .filter(warehouse -> warehouse.values().getSource() == null)
                .map(ResolvedWarehouse::name)
                .toList();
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
