package lateral.dsl.resolve;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import lateral.dsl.Diagnostic;
import lateral.dsl.Place;
import lateral.dsl.Severity;
import lateral.dsl.analysis.Finding;
import lateral.dsl.analysis.Origin;
import lateral.dsl.syntax.Fix;
import lateral.dsl.syntax.ModelParser;
import lateral.dsl.syntax.Spelling;
import lateral.dsl.syntax.SyntaxError;
import lateral.model.Element;
import lateral.model.Law;
import lateral.model.Model;
import lateral.model.Name;
import lateral.model.Source;
import lateral.model.SupplierBlock;
import lateral.model.SupplierImport;
import lateral.model.check.Amounts;
import lateral.model.check.Breach;
import lateral.model.check.Code;
import lateral.model.check.Phrases;
import lateral.tables.Lines;
import lateral.tables.Names;
import lateral.tables.TableCure;
import lateral.tables.TableProblem;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** Collects the diagnostics of one analysis, and knows where things stand in its text. */
final class FindingLog {
    /** Of one code. Nobody reads more, and editors slow down. */
    private static final int MOST_LISTED = 500;

    private final Path file;
    private final String text;
    private final Lines lines;
    private final Model model;
    private final List<Finding> listed = new ArrayList<>();
    private final Map<String, Integer> counts = new HashMap<>();
    private final Map<String, Finding> firstUnlisted = new LinkedHashMap<>();
    private final Map<EObject, Origin> cells = new IdentityHashMap<>();
    /** What would settle a finding, by its message. */
    private final Map<String, TableCure.Lifespan> lifespans = new HashMap<>();

    private final Set<Diagnostic> ofSuppliers = new HashSet<>();
    private Set<Diagnostic> passedOver = Set.of();
    private String remark = "";
    private boolean errors;
    private boolean closed;

    /** @param text what the model was parsed from, which a program may have changed since */
    FindingLog(Path file, String text, Lines lines, Model model) {
        this.file = file;
        this.text = text;
        this.lines = lines;
        this.model = model;
    }

    /** An empty log for the same text. */
    FindingLog another() {
        return new FindingLog(file, text, lines, model);
    }

    Path file() {
        return file;
    }

    String text() {
        return text;
    }

    Lines lines() {
        return lines;
    }

    Model model() {
        return model;
    }

    /** The model as a whole. */
    Origin start() {
        return range(model, 0, 0);
    }

    Origin range(EObject element, int offset, int length) {
        return new Origin(element, new Place(file, lines.line(offset), lines.column(offset), offset, length));
    }

    /** An object that a program made stands on line 0. */
    Origin origin(Element element) {
        Origin cell = cells.isEmpty() ? null : cells.get(EcoreUtil.getRootContainer(element));
        if (cell != null) {
            return cell;
        }
        if (element.getLength() > 0 && element.getOffset() + element.getLength() <= text.length()) {
            return range(element, element.getOffset(), element.getLength());
        }
        INode node = NodeModelUtils.getNode(element);
        return node != null && node.getRootNode() == NodeModelUtils.getNode(model)
                ? range(element, node.getOffset(), node.getLength())
                : new Origin(element, new Place(file, 0, 0, 0, 0));
    }

    /** The keyword that starts a statement or a field. */
    Origin keyword(Element element) {
        Origin whole = origin(element);
        int start = whole.place().offset();
        int end = start;
        while (end < start + whole.place().length() && Character.isLetter(text.charAt(end))) {
            end++;
        }
        return end == start ? whole : range(element, start, end - start);
    }

    /** Parses an expression in a cell, which is then the origin of all its parts. Empty after an error. */
    Optional<Law> parse(String text, Origin cell) {
        Optional<Law> law = ModelParser.parseLaw(text, error -> add(error, cell));
        law.ifPresent(root -> cells.put(root, cell));
        return law;
    }

    void add(Code code, Element element, String message) {
        add(code, origin(element), message);
    }

    void add(Code code, Origin origin, String message) {
        add(code, origin, message, List::of);
    }

    void add(Code code, Origin origin, String message, Supplier<List<Fix>> fixes) {
        add(code.toString(), Severity.valueOf(code.level().name()), origin, message, fixes);
    }

    void add(Breach breach, Origin origin, String message, Supplier<List<Fix>> fixes) {
        Code code = breach.guide().code();
        add(
                new Diagnostic(code.toString(), Severity.valueOf(code.level().name()), origin.place(), message),
                origin,
                breach.margin(),
                fixes);
    }

    void add(TableProblem problem, Origin origin) {
        add(problem.code(), Severity.valueOf(problem.severity().name()), origin, problem.message(), List::of);
    }

    /** A problem of the table as a whole stands on its path. */
    void add(TableProblem problem, Sources.Loaded<?> table) {
        add(
                problem.code(),
                Severity.valueOf(problem.severity().name()),
                problem.position().map(table::origin).orElseGet(() -> origin(table.path())),
                problem.message(),
                () -> problem.cures().stream()
                        .filter(cure -> !(cure instanceof TableCure.Lifespan))
                        .map(cure -> new Edits(this).cure((Source) table.path().eContainer(), cure))
                        .toList());
        for (TableCure cure : problem.cures()) {
            if (cure instanceof TableCure.Lifespan lifespan) {
                lifespans.put(problem.message(), lifespan);
            }
        }
    }

    /** Takes back the warnings of a late start or an early end that the model explains. */
    void withdraw(Predicate<TableCure.Lifespan> explained) {
        listed.removeIf(finding -> Optional.ofNullable(
                        lifespans.get(finding.diagnostic().message()))
                .filter(explained)
                .isPresent());
    }

    void add(SyntaxError error, Origin origin) {
        List<Fix> fixes = origin.place().isInTable() ? List.of() : error.fixes();
        add(error.code(), origin, error.message(), () -> fixes);
    }

    /** Reports a name that is not among the known ones, with the near miss if there is one, and else the advice. */
    void addUnknown(Code code, Name name, String what, Names known, String advice) {
        addUnknown(code, name.getText(), origin(name), what, known, advice);
    }

    void addUnknown(Code code, String name, Origin origin, String what, Names known, String advice) {
        boolean unlisted = closed || counts.getOrDefault(code.toString(), 0) >= MOST_LISTED;
        Optional<String> nearest = unlisted ? Optional.empty() : known.nearest(name);
        Place place = origin.place();
        String help = nearest.map(meant -> "Did you mean " + Phrases.cite(meant) + "?")
                .orElse(advice);
        add(
                code,
                origin,
                "There is no " + what + " " + Phrases.cite(name) + ". " + help,
                () -> nearest.stream()
                        .filter(meant -> !place.isInTable())
                        .map(meant -> new Fix(
                                "Change to " + Phrases.cite(meant),
                                place.offset(),
                                place.length(),
                                code == Code.SOURCE_OPTION ? meant : Spelling.name(meant)))
                        .toList());
    }

    /** For a block that would refine a row, were it not for the case of its name. */
    void warnOfCase(Origin origin, String what, String name, String row) {
        String message = Phrases.cite(name) + " is a new " + what + ", although a table has " + Phrases.cite(row)
                + ". To refine that row, spell the name as it does.";
        Fix fix = new Fix(
                "Change to " + Phrases.cite(row),
                origin.place().offset(),
                origin.place().length(),
                Spelling.name(row));
        add(Code.SIMILAR_NAME, origin, message, () -> List.of(fix));
    }

    /** Reports a value that is negative or too large. */
    void checkAmount(double value, Element element, String what) {
        Amounts.check(value, what, (code, message) -> add(code, element, message));
    }

    /** Runs a step whose diagnostics all end with a remark. */
    <T> T remarking(String sentence, Supplier<T> step) {
        remark = " " + sentence;
        try {
            return step.get();
        } finally {
            remark = "";
        }
    }

    /** Drops all further diagnostics: after a syntax error, they could be about a statement that was left out. */
    void close() {
        closed = true;
    }

    /** Drops these warnings and notes, should they be added. */
    void passOver(Set<Diagnostic> known) {
        passedOver = known;
    }

    /** Whether there are errors other than that no optimum is finite. */
    boolean hasErrors() {
        return errors;
    }

    List<Finding> sorted() {
        List<Finding> all = new ArrayList<>(listed);
        all.sort(Comparator.<Finding>comparingInt(
                        finding -> finding.anchor().place().offset())
                .thenComparingInt(finding -> finding.diagnostic().place().line()));
        firstUnlisted.forEach((code, first) -> {
            String message = "This and further findings of the same kind are not listed: "
                    + (counts.getOrDefault(code, 0) - MOST_LISTED) + " in all.";
            Diagnostic summary = new Diagnostic(
                    code, first.diagnostic().severity(), first.diagnostic().place(), message);
            all.add(new Finding(summary, first.anchor(), 0, List::of));
        });
        return List.copyOf(all);
    }

    private void add(String code, Severity severity, Origin origin, String message, Supplier<List<Fix>> fixes) {
        add(new Diagnostic(code, severity, origin.place(), message + remark), origin, 0, fixes);
    }

    private void add(Diagnostic diagnostic, Origin origin, double margin, Supplier<List<Fix>> fixes) {
        // A supplier's terms are read for the supplier and for its warehouses, but each fault is told once.
        if (closed
                || passedOver.contains(diagnostic)
                || (origin.isIn(SupplierBlock.class) || origin.isIn(SupplierImport.class))
                        && !ofSuppliers.add(diagnostic)) {
            return;
        }
        String code = diagnostic.code();
        errors |= diagnostic.severity() == Severity.ERROR && !diagnostic.rulesOutOptimum();
        Finding finding = new Finding(
                diagnostic, origin.place().isInTable() ? origin((Element) origin.element()) : origin, margin, fixes);
        if (counts.merge(code, 1, Integer::sum) <= MOST_LISTED) {
            listed.add(finding);
        } else {
            firstUnlisted.putIfAbsent(code, finding);
        }
    }
}
