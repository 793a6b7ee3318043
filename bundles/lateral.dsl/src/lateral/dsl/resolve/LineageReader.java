package lateral.dsl.resolve;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lateral.core.series.Lifespan;
import lateral.core.series.Periods;
import lateral.dsl.analysis.Origin;
import lateral.dsl.analysis.Trace;
import lateral.dsl.syntax.Spelling;
import lateral.model.Expression;
import lateral.model.Field;
import lateral.model.LifespanField;
import lateral.model.LikeField;
import lateral.model.LineageField;
import lateral.model.ReplacesField;
import lateral.model.check.Amounts;
import lateral.model.check.Code;
import lateral.model.check.Phrases;
import lateral.model.check.Subject;
import lateral.model.network.InvLineage;
import lateral.model.network.InvPeriod;
import lateral.model.network.NetworkFactory;
import lateral.model.network.NetworkPackage.Literals;
import lateral.tables.Names;
import lateral.tables.PeriodSpan;
import lateral.tables.TableCell;
import lateral.tables.TableReader;
import lateral.tables.WarehouseRow;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Reads {@code like}, {@code replaces}, {@code opens} and {@code closes}, which products and warehouses have alike. */
final class LineageReader {

    private static final Pattern SHARE = Pattern.compile("(.*?\\S)\\h*[*×]\\h*([^*×]+)");
    private static final Pattern PLAIN_SHARE = Pattern.compile("(\\d*[.,]?\\d+)\\h*(%?)");

    private final FindingLog findings;
    private final Trace trace;
    private final Optional<Periods> history;
    private final Kin kin;

    /** The products or the warehouses, among which names are looked up. */
    record Kin(String noun, Code unknown, String advice, Names names, ToIntFunction<String> lookup) {
        static Kin ofWarehouses(Names names) {
            return new Kin(
                    "warehouse",
                    Code.UNKNOWN_WAREHOUSE,
                    "Declare it with 'warehouse'.",
                    names,
                    TableReader.lookup(names));
        }

        static Kin ofProducts(Names names) {
            return new Kin(
                    "product",
                    Code.UNKNOWN_PRODUCT,
                    "It has to be among the model's products, even if it is no longer sold.",
                    names,
                    TableReader.lookup(names));
        }

        Optional<String> find(String text) {
            return Optional.of(lookup.applyAsInt(text))
                    .filter(number -> number >= 0)
                    .map(names::get);
        }

        /** The text has to spell a name exactly, so that a rename finds it. A cell need not. An unknown name is reported. */
        Optional<String> find(String text, Origin origin, FindingLog findings) {
            boolean inCell = origin.place().isInTable();
            Optional<String> found = find(text)
                    .filter(name -> inCell || name.equals(text))
                    .or(() -> inCell ? find(Spelling.unquote(text)) : Optional.empty());
            if (found.isEmpty()) {
                findings.addUnknown(unknown, text, origin, noun, names, advice);
            }
            return found;
        }
    }

    /** @param history empty if there is none or it could not be read, which is reported elsewhere */
    LineageReader(FindingLog findings, Trace trace, Optional<Periods> history, Kin kin) {
        this.findings = findings;
        this.trace = trace;
        this.history = history;
        this.kin = kin;
    }

    static EStructuralFeature feature(LineageField field) {
        if (field instanceof LifespanField end) {
            return end.isClosing() ? Literals.INV_LINEAGE__CLOSES : Literals.INV_LINEAGE__OPENS;
        }
        return field instanceof LikeField ? Literals.INV_LINEAGE__LIKE : Literals.INV_LINEAGE__REPLACES;
    }

    static Lifespan lifespan(InvLineage lineage) {
        Lifespan opened = lineage.getOpens() == null
                ? Lifespan.ALWAYS
                : Lifespan.ALWAYS.opening(lineage.getOpens().getNumber());
        return lineage.getCloses() == null
                ? opened
                : opened.closing(lineage.getCloses().getNumber());
    }

    /** The names that it is like or replaces. */
    static List<String> relatives(InvLineage lineage) {
        return Stream.concat(Stream.ofNullable(lineage.getLike()), lineage.getReplaces().stream())
                .distinct()
                .toList();
    }

    /** A block beats its row, and a row of the assortment beats both. Empty if none of them has any of the words. */
    Optional<InvLineage> read(
            Optional<Sources.Loaded<Map<WarehouseRow.Field, TableCell<String>>>> row,
            List<? extends Field> block,
            Optional<Sources.Loaded<Map<WarehouseRow.Field, TableCell<String>>>> pair,
            Evaluator evaluator) {
        InvLineage lineage = NetworkFactory.eINSTANCE.createInvLineage();
        row.ifPresent(cells -> readCells(lineage, cells, evaluator));
        Map<EStructuralFeature, Field> given = new HashMap<>();
        for (Field field : block) {
            if (field instanceof LineageField word && given.putIfAbsent(feature(word), field) != null) {
                findings.add(
                        Code.DUPLICATE_FIELD,
                        findings.keyword(field),
                        "'" + feature(word).getName() + "' is already given"
                                + findings.origin(given.get(feature(word))).onLine() + ". Remove one of the two.");
            } else {
                readField(lineage, field, evaluator);
            }
        }
        pair.ifPresent(cells -> readCells(lineage, cells, evaluator));
        Lifespan span = lifespan(lineage);
        if (span.closes() < span.opens()) {
            findings.add(
                    Code.LINEAGE,
                    trace.of(Subject.of(lineage, Literals.INV_LINEAGE__CLOSES)),
                    "It closes in " + Phrases.cite(lineage.getCloses().getLabel()) + ", before it opens in "
                            + Phrases.cite(lineage.getOpens().getLabel()) + ". Correct one of the two.");
        }
        Optional<Origin> first = lineage.eClass().getEStructuralFeatures().stream()
                .flatMap(feature -> trace.ofValue(Subject.of(lineage, feature)).stream())
                .findFirst();
        first.ifPresent(origin -> trace.put(lineage, origin));
        return first.map(any -> lineage);
    }

    private void readField(InvLineage lineage, Field field, Evaluator evaluator) {
        if (field instanceof LikeField like) {
            Origin origin = findings.origin(like.getOther());
            setLike(lineage, like.getOther().getText(), origin);
            setShare(
                    lineage,
                    like.getShare() == null ? 1 : evaluator.value(like.getShare()),
                    like.getShare() == null ? origin : findings.origin(like.getShare()));
        } else if (field instanceof ReplacesField replaces) {
            List<String> names = replaces.getOthers().stream()
                    .flatMap(name -> kin.find(name.getText(), findings.origin(name), findings).stream())
                    .distinct()
                    .toList();
            trace.set(
                    lineage,
                    Literals.INV_LINEAGE__REPLACES,
                    names,
                    findings.origin(replaces.getOthers().get(0)));
        } else if (field instanceof LifespanField end) {
            setPeriod(lineage, feature(end), end.getPeriod().getValue(), findings.origin(end.getPeriod()));
        }
    }

    private void readCells(
            InvLineage lineage, Sources.Loaded<Map<WarehouseRow.Field, TableCell<String>>> row, Evaluator evaluator) {
        row.content().forEach((column, cell) -> {
            Origin origin = row.origin(cell.position());
            String text = cell.value();
            if (column == WarehouseRow.Field.LIKE) {
                readLike(lineage, text, origin, evaluator);
            } else if (column == WarehouseRow.Field.REPLACES) {
                // A name may itself hold a comma.
                Stream<String> parts = kin.find(text).isPresent()
                        ? Stream.of(text)
                        : Stream.of(text.split("[,;]")).map(String::strip);
                trace.set(
                        lineage,
                        Literals.INV_LINEAGE__REPLACES,
                        parts.flatMap(name -> kin.find(name, origin, findings).stream())
                                .distinct()
                                .toList(),
                        origin);
            } else if (WarehouseRow.Field.LINEAGE.contains(column)) {
                setPeriod(lineage, lineage.eClass().getEStructuralFeature(column.keyword()), text, origin);
            }
        });
    }

    private void readLike(InvLineage lineage, String text, Origin cell, Evaluator evaluator) {
        Matcher parts = SHARE.matcher(text);
        boolean shared = kin.find(text).isEmpty() && parts.matches();
        boolean known = setLike(lineage, shared ? parts.group(1) : text, cell);
        Matcher plain = PLAIN_SHARE.matcher(shared && known ? parts.group(2) : "1");
        setShare(
                lineage,
                plain.matches()
                        ? Double.parseDouble(plain.group(1).replace(',', '.'))
                                / (plain.group(2).isEmpty() ? 1 : 100)
                        : findings.parse(parts.group(2), cell)
                                .map(share -> evaluator.value((Expression) share))
                                .orElse(Double.NaN),
                cell);
    }

    /** False if the name is unknown. */
    private boolean setLike(InvLineage lineage, String text, Origin origin) {
        Optional<String> other = kin.find(text, origin, findings);
        other.ifPresent(lineage::setLike);
        trace.put(Subject.of(lineage, Literals.INV_LINEAGE__LIKE), origin);
        return other.isPresent();
    }

    private void setShare(InvLineage lineage, double share, Origin origin) {
        if (share <= 0 || share > Amounts.LARGEST) {
            findings.add(
                    Code.OUT_OF_RANGE,
                    origin,
                    "The share is " + Phrases.number(share) + ", but has to be above 0"
                            + (share > 0 ? " and at most 1e50." : "."));
        }
        trace.set(lineage, Literals.INV_LINEAGE__SHARE, share, origin);
    }

    private void setPeriod(InvLineage lineage, EStructuralFeature end, String text, Origin origin) {
        trace.put(Subject.of(lineage, end), origin);
        history.flatMap(periods -> TableReader.span(
                        text, periods, fault -> findings.add(Code.NOT_A_DATE, origin, Phrases.cite(text) + fault)))
                .ifPresent(span -> {
                    boolean opens = end == Literals.INV_LINEAGE__OPENS;
                    if (opens ? span.startsFarAfter(history.get()) : span.endsFarBefore(history.get())) {
                        findings.add(
                                Code.OUT_OF_RANGE,
                                origin,
                                "It " + end.getName() + " in " + Phrases.cite(text)
                                        + ", over " + PeriodSpan.FURTHEST_YEARS
                                        + " years from the history, and so would have no demand. Correct the date, or leave it out.");
                        return;
                    }
                    InvPeriod period = NetworkFactory.eINSTANCE.createInvPeriod();
                    period.setLabel(text);
                    period.setNumber(opens ? span.first() : span.last());
                    lineage.eSet(end, period);
                });
    }
}
