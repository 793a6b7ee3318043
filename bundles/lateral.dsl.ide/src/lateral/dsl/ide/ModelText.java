package lateral.dsl.ide;

import java.nio.file.Path;
import java.time.Instant;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import lateral.core.Progress;
import lateral.dsl.Place;
import lateral.dsl.analysis.Analysis;
import lateral.dsl.analysis.Origin;
import lateral.dsl.analysis.Reference;
import lateral.dsl.analysis.ResolvedWarehouse;
import lateral.dsl.resolve.Analyzer;
import lateral.model.Element;
import lateral.model.Statement;
import lateral.model.check.Code;
import lateral.tables.Lines;
import org.eclipse.emf.ecore.EObject;

/** One state of a model's text, which may be broken, with all that is known about it. Threads may share it. */
public final class ModelText {
    /** One for all models, since it keeps the tables that it has read. */
    private static final Analyzer ANALYZER = new Analyzer();

    private final Path file;
    private final String text;
    private final Analysis analysis;
    private final List<Problem> problems;
    private final FileStamps tables;
    private final Lines lines;

    private ModelText(Path file, String text, Analysis analysis, Instant began, Progress progress) {
        this.file = file;
        this.text = text;
        this.analysis = analysis;
        problems = analysis.findingsWithSample(progress).stream()
                .map(finding -> new Problem(finding, text))
                .toList();
        tables = new FileStamps(analysis.files().stream().skip(1).toList(), analysis.folders(), began);
        lines = new Lines(text);
    }

    /** @param file says where the tables are; it need not exist */
    public static ModelText of(Path file, String text) {
        return of(file, text, Progress.NONE);
    }

    /** @throws CancellationException soon after the progress is cancelled */
    public static ModelText of(Path file, String text, Progress progress) {
        Instant began = Instant.now();
        return new ModelText(file, text, ANALYZER.analyze(file, text, Map.of(), progress), began, progress);
    }

    /** The model as it is saved. A file that cannot be read has that as its problem. */
    public static ModelText read(Path file) {
        return read(file, Progress.NONE);
    }

    /** @throws CancellationException soon after the progress is cancelled */
    public static ModelText read(Path file, Progress progress) {
        Instant began = Instant.now();
        Analysis analysis = ANALYZER.analyze(file, Map.of(), progress);
        return new ModelText(file, analysis.text(), analysis, began, progress);
    }

    public Path file() {
        return file;
    }

    public String text() {
        return text;
    }

    /** Those of the model and of its tables, in the order of the text. */
    public List<Problem> problems() {
        return problems;
    }

    /** The problems to show in the model. A table can have hundreds, so the first of each kind stands for the rest. */
    public List<Problem> underlined() {
        Set<List<?>> seen = new HashSet<>();
        return problems.stream()
                .filter(problem -> !problem.isInTable()
                        || seen.add(List.of(problem.span(), problem.diagnostic().code())))
                .toList();
    }

    public List<Problem> underlinedAt(Span span) {
        return underlined().stream()
                .filter(problem -> problem.span().touches(span))
                .toList();
    }

    /** The problems there, each with those of its fixes that an earlier one does not offer. */
    public Map<Problem, List<QuickFix>> fixesAt(Span span) {
        Set<Edit> edits = new HashSet<>();
        Set<List<?>> titles = new HashSet<>();
        Map<Problem, List<QuickFix>> fixes = new LinkedHashMap<>();
        for (Problem problem : underlinedAt(span)) {
            fixes.put(
                    problem,
                    problem.fixes().stream()
                            .filter(fix -> edits.add(fix.edit()) && titles.add(List.of(problem.span(), fix.title())))
                            .toList());
        }
        return fixes;
    }

    /** The tables as they were when the model was checked. */
    public FileStamps tables() {
        return tables;
    }

    /** Whether every statement could be read. */
    public boolean isWellFormed() {
        return problems.stream()
                .noneMatch(problem -> !problem.isInTable() && (problem.has(Code.SYNTAX) || problem.has(Code.LIMIT)));
    }

    Analysis analysis() {
        return analysis;
    }

    Lines lines() {
        return lines;
    }

    List<Statement> statements() {
        return analysis.model().getStatements();
    }

    Optional<ResolvedWarehouse> warehouse(String name) {
        return analysis.warehouses().stream()
                .filter(warehouse -> warehouse.name().equals(name))
                .findFirst();
    }

    /** The cell that declares a warehouse, a product or a supplier, if a table does. */
    Optional<Place> cell(Reference reference) {
        String name = reference.name().getText();
        Optional<Origin> cell =
                switch (reference.kind()) {
                    case WAREHOUSE -> warehouse(name).flatMap(ResolvedWarehouse::row);
                    case PRODUCT ->
                        analysis.catalogue()
                                .flatMap(catalogue ->
                                        catalogue.cell(catalogue.find(name).orElse(name)));
                    case SUPPLIER -> analysis.trace().suppliers().getOrDefault(name, Optional.empty());
                    case PARAMETER -> Optional.empty();
                };
        return cell.map(Origin::place);
    }

    /** The innermost element of a kind at the caret. */
    <T extends Element> Optional<T> elementAt(int caret, Class<T> kind) {
        Optional<T> found = Optional.empty();
        for (Statement statement : statements()) {
            if (Span.of(statement).touches(caret)) {
                for (Iterator<EObject> parts = statement.eAllContents(); parts.hasNext(); ) {
                    Element part = (Element) parts.next();
                    found = kind.isInstance(part) && Span.of(part).touches(caret)
                            ? Optional.of(kind.cast(part))
                            : found;
                }
            }
        }
        return found;
    }

    Optional<Reference> referenceAt(int caret) {
        return analysis.references().stream()
                .filter(reference -> Span.of(reference.name()).touches(caret))
                .findFirst();
    }

    /** The declaration and all uses of what a reference means. */
    List<Reference> occurrences(Reference of) {
        return analysis.references().stream()
                .filter(other -> other.kind() == of.kind()
                        && other.name().getText().equals(of.name().getText()))
                .toList();
    }
}
