package lateral.dsl.ide;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lateral.core.Network;
import lateral.core.Progress;
import lateral.dsl.Place;
import lateral.dsl.ResolvedModel;
import lateral.dsl.Severity;
import lateral.dsl.analysis.Analysis;
import lateral.dsl.analysis.Origin;
import lateral.dsl.analysis.Reference;
import lateral.dsl.analysis.RouteOrigins;
import lateral.dsl.resolve.ProductCatalogue;
import lateral.model.Element;
import lateral.model.Name;
import lateral.model.ObservationEntry;
import lateral.model.PolicyEntry;
import lateral.model.ProductBlock;
import lateral.model.RouteStatement;
import lateral.model.WarehouseBlock;
import lateral.model.check.Cancellation;
import lateral.model.check.ConditionGuide;
import lateral.model.check.ConditionScope;

/**
 * What a view beside the text needs to draw a model without errors, and to go between the drawing and the text. Of a
 * catalogue it holds one product. Warehouses go by their numbers in the network. Threads may share it.
 */
public final class ModelSketch {
    /** A sketch, or else the error that stands in its way. */
    public record SketchAttempt(Optional<ModelSketch> sketch, String obstacle) {}

    /**
     * Where something is written.
     *
     * @param inModel its name or its statement, in the text that was sketched
     * @param cell its place in a table, if that statement reads it from one
     */
    public record WrittenAt(Span inModel, Optional<Place> cell) {}

    private final ModelText text;
    private final Analysis analysis;
    private final ResolvedModel model;
    private final RouteOrigins routes;
    private final Map<ConditionGuide, BitSet> breaches = new LinkedHashMap<>();
    private final BitSet broken = new BitSet();

    private ModelSketch(ModelText text, Analysis analysis, ResolvedModel model, Progress progress) {
        this.text = text;
        this.analysis = analysis;
        this.model = model;
        routes = analysis.trace().routes().orElseThrow();
        // The findings name only the worst route of each statement, but they tell which conditions are worth checking.
        for (ConditionGuide guide : ConditionGuide.ALL) {
            if (analysis.diagnostics().stream()
                    .anyMatch(found -> found.code().equals(guide.code().toString()))) {
                BitSet pairs = new BitSet();
                ConditionScope.check(
                        network(),
                        guide.condition(),
                        routes.metric(),
                        progress,
                        (from, to, bound) -> pairs.set(pair(from, to)));
                Cancellation.poll(progress);
                breaches.put(guide, pairs);
                broken.or(pairs);
            }
        }
    }

    /**
     * @param product of a catalogue; the first one stands in if there is none of this name
     * @throws CancellationException soon after the progress is cancelled
     */
    public static SketchAttempt of(ModelText text, String product, Progress progress) {
        Analysis whole = text.analysis();
        Optional<ProductCatalogue> catalogue = whole.catalogue();
        Optional<String> name = catalogue.flatMap(products ->
                products.find(product).or(() -> products.products().stream().findFirst()));
        Analysis own = name.isPresent() ? catalogue.get().analyze(name.get(), Map.of(), progress) : whole;
        // Only a product that is loaded knows the others, whose pattern its forecast may borrow.
        Optional<ResolvedModel> model =
                name.isPresent() ? catalogue.get().load(name.get(), progress).model() : whole.resolved();
        String obstacle = own.findings().stream()
                .filter(finding -> finding.diagnostic().severity() == Severity.ERROR)
                .findFirst()
                .map(error -> name.map(which -> "For " + which + ", line ").orElse("Line ")
                        + Math.max(1, error.anchor().place().line()) + ": " + error.messageAtAnchor())
                .orElse("There is nothing to draw.");
        return new SketchAttempt(model.map(sound -> new ModelSketch(text, own, sound, progress)), obstacle);
    }

    /** Those of a catalogue without errors in the model as a whole, and otherwise none. */
    public static List<String> products(ModelText text) {
        return text.analysis().catalogue().map(ProductCatalogue::products).orElse(List.of());
    }

    public ResolvedModel model() {
        return model;
    }

    public Network network() {
        return model.network();
    }

    /** The product that is sketched, if the model has products. */
    public Optional<String> product() {
        return Optional.ofNullable(analysis.network().getProduct());
    }

    public boolean breaksCondition(int from, int to) {
        return broken.get(pair(from, to));
    }

    /** A sentence for each condition that the route breaks. */
    public List<String> brokenConditions(int from, int to) {
        return breaches.entrySet().stream()
                .filter(breach -> breach.getValue().get(pair(from, to)))
                .map(Map.Entry::getKey)
                .map(guide -> "It breaks condition " + guide.number() + ", which says: " + guide.meaning())
                .toList();
    }

    /** A number that open routes share if one statement gives them their costs. */
    public int ruleOf(int from, int to) {
        return routes.statement(from, to).getOffset();
    }

    /** The rule of the statement at the caret, if that is about routes. */
    public OptionalInt ruleAt(int caret) {
        return statementsAt(caret, RouteStatement.class)
                .mapToInt(Element::getOffset)
                .findFirst();
    }

    public Optional<String> productAt(int caret) {
        return statementsAt(caret, ProductBlock.class)
                .map(block -> block.getName().getText())
                .findFirst();
    }

    /** The warehouse whose name, block or entry the caret is in. */
    public Optional<String> warehouseAt(int caret) {
        return statementsAt(caret, WarehouseBlock.class)
                .map(WarehouseBlock::getName)
                .findFirst()
                .or(() -> text.elementAt(caret, PolicyEntry.class).map(PolicyEntry::getWarehouse))
                .or(() -> text.elementAt(caret, ObservationEntry.class).map(ObservationEntry::getWarehouse))
                .or(() -> text.elementAt(caret, Name.class)
                        .filter(name -> Reference.of(name)
                                .filter(use -> use.kind() == Reference.Namespace.WAREHOUSE)
                                .isPresent()))
                .map(Name::getText);
    }

    /** Empty also for a warehouse that does not carry the product. */
    public OptionalInt numberOf(String warehouse) {
        return IntStream.range(0, network().size())
                .filter(number -> network().warehouse(number).name().equals(warehouse))
                .findFirst();
    }

    public WrittenAt placeOfWarehouse(int number) {
        Origin name = text.analysis().warehouses().stream()
                .filter(declared ->
                        declared.name().equals(network().warehouse(number).name()))
                .findFirst()
                .orElseThrow()
                .declaration();
        return name.place().isInTable()
                ? new WrittenAt(Span.of(name.statement().orElseThrow()), Optional.of(name.place()))
                : new WrittenAt(new Span(name.place().offset(), name.place().length()), Optional.empty());
    }

    /** For an open route. */
    public WrittenAt placeOfRoute(int from, int to) {
        return new WrittenAt(
                Span.of(routes.statement(from, to)),
                Optional.of(routes.cost(from, to).place()).filter(Place::isInTable));
    }

    /** Where a stretch of the sketched text stands after the edits that led to the present one. */
    public Span inPresent(Span sketched, String present) {
        return Span.between(
                moved(sketched.offset(), text.text(), present), moved(sketched.end(), text.text(), present));
    }

    /** Where a caret in the present text stood in the sketched one. */
    public int inSketched(int caret, String present) {
        return moved(caret, present, text.text());
    }

    /** Takes all between the first and the last difference for one edit, within which an offset stays as near as it can. */
    private static int moved(int offset, String from, String to) {
        int shorter = Math.min(from.length(), to.length());
        int head = 0;
        while (head < shorter && from.charAt(head) == to.charAt(head)) {
            head++;
        }
        int tail = 0;
        while (tail < shorter - head && from.charAt(from.length() - 1 - tail) == to.charAt(to.length() - 1 - tail)) {
            tail++;
        }
        return offset > head && offset >= from.length() - tail || offset == head && tail == from.length() - head
                ? offset + to.length() - from.length()
                : Math.min(offset, to.length() - tail);
    }

    private <T extends Element> Stream<T> statementsAt(int caret, Class<T> kind) {
        return text.statements().stream()
                .filter(statement ->
                        kind.isInstance(statement) && Span.of(statement).touches(caret))
                .map(kind::cast);
    }

    private int pair(int from, int to) {
        return from * network().size() + to;
    }
}
