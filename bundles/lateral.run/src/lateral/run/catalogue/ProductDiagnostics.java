package lateral.run.catalogue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import lateral.run.RunDiagnostic;

/** Tells what was found about a catalogue's products in a few messages, however many products there are. */
public final class ProductDiagnostics {
    private static final int MOST_NAMED = 10;

    private ProductDiagnostics() {}

    /**
     * One message for each code that the model's own diagnostics lack, in the words of the first product that has it.
     * Then one that names the products that failed.
     *
     * @param told what has been reported already
     */
    public static List<RunDiagnostic> grouped(List<ProductResult> products, List<RunDiagnostic> told, Path model) {
        Map<String, RunDiagnostic> first = new LinkedHashMap<>();
        Map<String, Set<String>> concerned = new HashMap<>();
        for (ProductResult product : products) {
            for (RunDiagnostic found : product.diagnostics()) {
                if (told.stream().noneMatch(known -> known.code().equals(found.code()))) {
                    first.putIfAbsent(found.code(), found);
                    concerned
                            .computeIfAbsent(found.code(), code -> new LinkedHashSet<>())
                            .add(product.name());
                }
            }
        }
        List<RunDiagnostic> messages = new ArrayList<>();
        first.forEach((code, found) ->
                messages.add(found.withPrefix("For " + list(concerned.getOrDefault(code, Set.of()), 1) + ": ")));
        List<String> failed = products.stream()
                .filter(product -> product.status().isFailure())
                .map(ProductResult::name)
                .toList();
        if (!failed.isEmpty()) {
            messages.add(RunDiagnostic.error(
                    "products-failed",
                    model,
                    String.format(
                            Locale.ROOT,
                            "%,d of %,d products failed: %s.",
                            failed.size(),
                            products.size(),
                            list(failed, MOST_NAMED))));
        }
        return messages;
    }

    private static String list(Collection<String> names, int most) {
        String named = names.stream().limit(most).map(name -> "'" + name + "'").collect(Collectors.joining(", "));
        return names.size() > most ? String.format(Locale.ROOT, "%s and %,d more", named, names.size() - most) : named;
    }
}
