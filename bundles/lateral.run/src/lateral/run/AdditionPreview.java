package lateral.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lateral.core.Network;
import lateral.core.Progress;
import lateral.core.Shortages;
import lateral.core.SupplyTree;
import lateral.dsl.Catalogue;
import lateral.dsl.Loading;
import lateral.dsl.ModelLoader;
import lateral.dsl.analysis.ProductLoader;
import lateral.dsl.analysis.TableAccount;
import lateral.dsl.analysis.TableKind;
import lateral.run.RunDiagnostic.Grade;
import lateral.tables.InspectedSheet;
import lateral.tables.TableGuess.Kind;
import lateral.tables.TableInspection;

/**
 * What comes of a model with one more table. It is loaded as for a run, product by product, so the two cannot disagree.
 *
 * @param account the sentences on how many rows match, and on what becomes of the rest
 * @param refusal why the model cannot be planned with the table
 * @param warnings without those that the model had before
 */
public record AdditionPreview(
        TableAddition addition,
        String text,
        List<InspectedSheet> sheets,
        String account,
        Optional<String> refusal,
        List<String> warnings) {

    /** @throws java.util.concurrent.CancellationException once the progress is cancelled */
    public static AdditionPreview of(TableAddition addition, Progress progress) {
        String text = addition.text();
        TableKind kind = HostModel.readAs(addition.kind());
        TableInspection inspection = new TableInspection(addition.file().path(), progress, cells -> {});
        Loading loading = ModelDraft.load(new ModelLoader(), addition.model().file(), text, inspection.progress());
        List<String> products = loading.catalogue().map(Catalogue::products).orElse(List.of());
        int failed = 0;
        int unprofitable = 0;
        int withRows = 0;
        for (String product : products) {
            Loading own = loading.catalogue().orElseThrow().load(product, inspection.progress());
            failed += own.model().isEmpty() ? 1 : 0;
            unprofitable +=
                    own.model().filter(model -> neverPays(model.network())).isPresent() ? 1 : 0;
            withRows +=
                    usage(own.tables(), kind).filter(table -> table.rows() > 0).isPresent() ? 1 : 0;
        }
        Optional<TableUsage> usage = usage(
                loading.catalogue().map(all -> ((ProductLoader) all).tables()).orElse(loading.tables()), kind);
        List<RunDiagnostic> found = Stream.concat(
                        loading.diagnostics().stream(),
                        loading.catalogue().stream().flatMap(all -> all.diagnostics().stream()))
                .map(RunDiagnostic::of)
                .sorted(Comparator.comparing(RunDiagnostic::severity).thenComparing(one -> isKnown(one, addition)))
                .toList();
        boolean plannable = loading.model().isPresent() || failed < products.size();
        boolean useless = usage.filter(table -> table.rows() > 0).isEmpty();
        Optional<String> refusal = useless || !plannable ? refusal(found, plannable, addition) : Optional.empty();
        List<String> warnings = new ArrayList<>();
        if (unprofitable > 0 && addition.kind() == Kind.PRODUCTS) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "%,d of the products would never be ordered, since a lost sale costs no more than buying. Count all that the customer would have paid.",
                    unprofitable));
        }
        inspection.sheets().stream()
                .filter(InspectedSheet::isRead)
                .forEach(sheet -> warnings.addAll(new AdditionDoubts(addition, sheet).all()));
        found.stream()
                .filter(one -> one.severity() != Grade.INFO && !isKnown(one, addition))
                .forEach(one -> warnings.add(one.message()));
        String among = kind.isByProduct() && !products.isEmpty()
                ? String.format(Locale.ROOT, ", for %,d of the %,d products", withRows, products.size())
                : "";
        String failures = failed == 0
                ? ""
                : String.format(
                        Locale.ROOT,
                        " Errors stop %,d of the products, whose rows may be missing from this count.",
                        failed);
        String account = usage.filter(any -> refusal.isEmpty())
                .map(table -> account(table, among) + failures)
                .orElse("");
        return new AdditionPreview(addition, text, inspection.sheets(), account, refusal, warnings);
    }

    /** The one that is read. */
    public Optional<InspectedSheet> sheet() {
        return sheets.stream()
                .filter(sheet ->
                        addition.file().sheet().map(sheet.name()::equals).orElse(false) || sheet.isRead())
                .findFirst()
                .or(() -> sheets.stream().findFirst());
    }

    /** The headers that an option names, or else those that the reader has found for it. */
    public List<String> columns(String option) {
        List<String> named = addition.file().columns(option);
        return named.isEmpty()
                ? sheet().map(sheet -> sheet.columns(option).stream()
                                .map(sheet::header)
                                .toList())
                        .orElse(List.of())
                : named;
    }

    /** The statement, and the other lines of the model that are new or changed. */
    public String written() {
        Set<String> old = new HashSet<>(addition.model().text().lines().toList());
        addition.statement().lines().forEach(old::remove);
        return text.lines()
                .filter(line -> !line.isBlank() && !old.contains(line))
                .map(String::strip)
                .collect(Collectors.joining("\n"));
    }

    /** An error that costs only some products is no reason to refuse a table of which rows are used. */
    private static Optional<String> refusal(List<RunDiagnostic> found, boolean plannable, TableAddition addition) {
        return found.stream()
                .filter(one -> one.severity() == Grade.ERROR && !(plannable && isKnown(one, addition)))
                .findFirst()
                .map(one -> addition.model()
                        .had(one)
                        .filter(old -> isKnown(one, addition))
                        .map(old -> "Mend the model first. " + old.file().getFileName() + ":" + old.line() + ": "
                                + old.message())
                        .orElse((one.code().equals("table-header") ? "Check the columns below. " : "")
                                + one.message()));
    }

    private static boolean neverPays(Network network) {
        SupplyTree tree = SupplyTree.of(network);
        return network.shortages() == Shortages.LOST
                && !network.hasTargets()
                && IntStream.range(0, network.size())
                        .allMatch(site -> network.warehouse(site).shortageCost() <= tree.price(site));
    }

    private static Optional<TableUsage> usage(List<TableAccount> tables, TableKind kind) {
        return TableUsage.of(tables.stream()
                        .filter(table -> table.kind() == kind)
                        .limit(1)
                        .toList())
                .stream()
                .findFirst();
    }

    /** Whether the model had it before. What is found in the table itself is always told. */
    private static boolean isKnown(RunDiagnostic found, TableAddition addition) {
        return !found.file().endsWith(addition.file().path().getFileName())
                && (found.severity() != Grade.ERROR
                                && !found.file().equals(addition.model().file())
                        || addition.model().had(found).isPresent());
    }

    private static String account(TableUsage table, String among) {
        int all = table.rows()
                + table.leftOut().stream()
                        .mapToInt(TableUsage.LeftOutRows::rows)
                        .sum();
        String rest = table.leftOut().stream()
                .map(part -> String.format(Locale.ROOT, "%s (%,d)", part.reason(), part.rows()))
                .collect(Collectors.joining(", "));
        return String.format(Locale.ROOT, "%,d of %,d rows match%s.", table.rows(), all, among)
                + (rest.isEmpty() ? "" : " Left out: " + rest + ".");
    }
}
