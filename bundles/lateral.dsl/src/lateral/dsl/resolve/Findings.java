package lateral.dsl.resolve;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import lateral.dsl.Diagnostic;
import lateral.dsl.Place;
import lateral.dsl.Severity;
import lateral.dsl.analysis.Code;
import lateral.dsl.analysis.Finding;
import lateral.dsl.syntax.Fix;
import lateral.dsl.syntax.Spelling;
import lateral.dsl.syntax.SyntaxError;
import lateral.model.Element;
import lateral.model.Name;
import lateral.tables.Lines;
import lateral.tables.Names;
import lateral.tables.TableProblem;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Collects the diagnostics of one analysis, and knows where things stand in its text. */
final class Findings {
    /** Of one code. Nobody reads more, and editors slow down. */
    private static final int MOST_LISTED = 500;

    private final Path file;
    private final String text;
    private final Lines lines;
    private final List<Finding> listed = new ArrayList<>();
    private final Map<String, Integer> counts = new HashMap<>();
    private final Map<String, Finding> firstUnlisted = new LinkedHashMap<>();
    private final Map<Path, Place> anchors = new HashMap<>();
    private final Map<EObject, Place> cells = new IdentityHashMap<>();
    private boolean errors;
    private boolean closed;

    Findings(Path file, String text) {
        this.file = file;
        this.text = text;
        lines = new Lines(text);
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

    Place place(int offset, int length) {
        return new Place(file, lines.line(offset), lines.column(offset), offset, length);
    }

    Place place(Element element) {
        Place cell = cells.isEmpty() ? null : cells.get(EcoreUtil.getRootContainer(element));
        return cell != null ? cell : place(element.getOffset(), element.getLength());
    }

    /** The keyword that starts a statement or a field. */
    Place keyword(Element element) {
        int end = element.getOffset();
        while (end < text.length() && Character.isLetter(text.charAt(end))) {
            end++;
        }
        return place(element.getOffset(), end - element.getOffset());
    }

    /** Notes that an element was parsed from a cell, so that the cell is the place of all its parts. */
    void embed(Element root, Place cell) {
        cells.put(root, cell);
    }

    /** Notes where the model names a table. */
    void anchor(Path table, Element path) {
        anchors.put(table, place(path));
    }

    /** "line 4", or "line 4 of sites.csv". */
    static String describe(Place place) {
        return "line " + place.line()
                + (place.isInTable() ? " of " + place.file().getFileName() : "");
    }

    void add(Code code, Element element, String message) {
        add(code, place(element), message);
    }

    void add(Code code, Place place, String message) {
        add(code, place, message, List::of);
    }

    void add(Code code, Place place, String message, Supplier<List<Fix>> fixes) {
        add(new Diagnostic(code.toString(), code.severity(), place, message), fixes);
    }

    void add(TableProblem problem, Place place) {
        Severity severity = Severity.valueOf(problem.severity().name());
        add(new Diagnostic(problem.code(), severity, place, problem.message()), List::of);
    }

    void add(SyntaxError error, Place place) {
        List<Fix> fixes = place.isInTable() ? List.of() : error.fixes();
        add(error.pastLimit() ? Code.LIMIT : Code.SYNTAX, place, error.message(), () -> fixes);
    }

    /** Reports a name that is not among the known ones, with the near miss if there is one, and else the advice. */
    void addUnknown(Code code, Name name, String what, Names known, String advice) {
        boolean unheard = closed || counts.getOrDefault(code.toString(), 0) >= MOST_LISTED;
        Optional<String> nearest = unheard ? Optional.empty() : known.nearest(name.getText());
        Place place = place(name);
        String help = nearest.map(meant -> "Did you mean " + Spelling.cite(meant) + "?")
                .orElse(advice);
        add(
                code,
                place,
                "There is no " + what + " " + Spelling.cite(name.getText()) + ". " + help,
                () -> nearest.stream()
                        .filter(meant -> !place.isInTable())
                        .map(meant -> new Fix(
                                "Change to " + Spelling.cite(meant),
                                place.offset(),
                                place.length(),
                                code == Code.SOURCE_OPTION ? meant : Spelling.name(meant)))
                        .toList());
    }

    /** Whether a value is zero or more. NaN stands for a value whose fault has been reported already. */
    boolean requireNotNegative(double value, Place place, String what) {
        if (value < 0) {
            add(Code.NEGATIVE_VALUE, place, what + " is " + Spelling.number(value) + ", but cannot be negative.");
        } else if (value > Evaluator.LARGEST) {
            add(Code.OUT_OF_RANGE, place, what + Evaluator.TOO_LARGE);
        }
        return value >= 0 && value <= Evaluator.LARGEST;
    }

    /** Drops all further diagnostics: after a syntax error, they could be about a statement that was left out. */
    void close() {
        closed = true;
    }

    /** A model without a finite optimum is still whole, and some questions about it have answers. */
    boolean hasErrors() {
        return errors;
    }

    List<Finding> sorted() {
        List<Finding> all = new ArrayList<>(listed);
        all.sort(Comparator.<Finding>comparingInt(finding -> finding.anchor().offset())
                .thenComparingInt(finding -> finding.diagnostic().place().line()));
        firstUnlisted.forEach((code, first) -> {
            String message = "This and further findings of the same kind are not listed: "
                    + (counts.getOrDefault(code, 0) - MOST_LISTED) + " in all.";
            Diagnostic summary = new Diagnostic(
                    code, first.diagnostic().severity(), first.diagnostic().place(), message);
            all.add(new Finding(summary, first.anchor(), List::of));
        });
        return List.copyOf(all);
    }

    private void add(Diagnostic diagnostic, Supplier<List<Fix>> fixes) {
        if (closed) {
            return;
        }
        errors |= diagnostic.severity() == Severity.ERROR && !diagnostic.rulesOutOptimum();
        Place place = diagnostic.place();
        Finding finding =
                new Finding(diagnostic, place.isInTable() ? anchors.getOrDefault(place.file(), place) : place, fixes);
        if (counts.merge(diagnostic.code(), 1, Integer::sum) <= MOST_LISTED) {
            listed.add(finding);
        } else {
            firstUnlisted.putIfAbsent(diagnostic.code(), finding);
        }
    }
}
