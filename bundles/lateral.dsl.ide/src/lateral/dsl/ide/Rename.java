package lateral.dsl.ide;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lateral.dsl.Catalogue;
import lateral.dsl.Place;
import lateral.dsl.Severity;
import lateral.dsl.analysis.Origin;
import lateral.dsl.analysis.Reference;
import lateral.dsl.analysis.ResolvedWarehouse;
import lateral.dsl.syntax.Spelling;
import lateral.model.Name;
import lateral.model.ObservationDeclaration;
import lateral.model.PolicyDeclaration;
import lateral.model.Source;
import lateral.model.check.Phrases;
import lateral.model.network.NetworkPackage.Literals;
import lateral.tables.Names;
import org.eclipse.emf.ecore.EObject;

/** Renames a warehouse, a product, a supplier, a parameter, a policy or an observation in the model. It never edits or breaks a table. */
public final class Rename {
    /** Says why a rename cannot be done, in words for the planner. */
    public static final class Refusal extends Exception {
        Refusal(String message) {
            super(message);
        }
    }

    private final ModelText model;
    private final Name name;
    private final String kind;
    private final List<Name> occurrences;
    private final Set<String> taken;

    private Rename(ModelText model, Name name, String kind, List<Name> occurrences, Stream<String> taken) {
        this.model = model;
        this.name = name;
        this.kind = kind;
        this.occurrences = occurrences;
        this.taken = taken.filter(other -> !other.equals(name.getText())).collect(Collectors.toSet());
    }

    public static Rename at(ModelText model, int caret) throws Refusal {
        if (!model.isWellFormed()) {
            throw new Refusal("Mend the syntax errors first, since a broken statement could hide a use of the name.");
        }
        Optional<Reference> reference = model.referenceAt(caret);
        if (reference.isPresent()) {
            return of(model, reference.get());
        }
        return model.elementAt(caret, Name.class)
                .filter(name -> name.eContainer() instanceof PolicyDeclaration
                        || name.eContainer() instanceof ObservationDeclaration)
                .map(name -> ofListing(model, name))
                .orElseThrow(
                        () -> new Refusal(
                                "Put the caret on the name of a warehouse, a product, a supplier, a parameter, a policy or an observation."));
    }

    private static Rename of(ModelText model, Reference reference) throws Refusal {
        Name name = reference.name();
        List<Name> occurrences =
                model.occurrences(reference).stream().map(Reference::name).toList();
        if (reference.kind() == Reference.Namespace.PARAMETER) {
            return new Rename(model, name, "parameter", occurrences, model.analysis().parameters().keySet().stream());
        }
        Optional<Place> row = model.cell(reference);
        if (row.isPresent()) {
            throw new Refusal(Phrases.cite(name.getText()) + " is declared on line "
                    + row.get().line() + " of " + row.get().file().getFileName()
                    + ". Change it by hand in the tables, and in its block if it has one. "
                    + "Rename can then update its other uses.");
        }
        if (reference.kind() == Reference.Namespace.SUPPLIER) {
            return new Rename(
                    model, name, "supplier", occurrences, model.analysis().trace().suppliers().keySet().stream());
        }
        if (reference.kind() == Reference.Namespace.PRODUCT) {
            Catalogue catalogue = model.analysis()
                    .catalogue()
                    .orElseThrow(() ->
                            new Refusal("Mend the errors first, since they hide which tables have this product."));
            return new Rename(model, name, "product", occurrences, catalogue.products().stream());
        }
        // A name that nothing declares may join a declared one: that is how the model follows a change in its tables.
        Stream<String> taken = model.warehouse(name.getText()).isEmpty()
                ? Stream.empty()
                : model.analysis().warehouses().stream().map(ResolvedWarehouse::name);
        return new Rename(model, name, "warehouse", occurrences, taken);
    }

    private static Rename ofListing(ModelText model, Name name) {
        EObject owner = name.eContainer();
        Stream<String> taken = model.statements().stream()
                .filter(statement -> statement.eClass() == owner.eClass())
                .map(statement -> ((Name) statement.eGet(name.eContainingFeature())).getText());
        return new Rename(
                model, name, owner instanceof PolicyDeclaration ? "policy" : "observation", List.of(name), taken);
    }

    /** Such as "warehouse". */
    public String kind() {
        return kind;
    }

    public Span span() {
        return Span.of(name);
    }

    /** Without quotes. */
    public String oldName() {
        return name.getText();
    }

    /** What is wrong with a new name itself. This is quick enough to ask at every keystroke. */
    public Optional<String> objectionTo(String typed) {
        String wanted = plain(typed);
        if (wanted.isEmpty()) {
            return Optional.of("The " + kind + " needs a name.");
        }
        return taken.contains(wanted)
                ? Optional.of("Another " + kind + " is called " + Phrases.cite(wanted) + " already.")
                : Optional.empty();
    }

    /** @param typed with or without quotes, which are added where the language needs them */
    public List<Edit> to(String typed) throws Refusal {
        Optional<String> objection = objectionTo(typed);
        if (objection.isPresent()) {
            throw new Refusal(objection.get());
        }
        String wanted = plain(typed);
        List<Edit> edits = occurrences.stream()
                .map(old -> replace(Span.of(old), Spelling.name(wanted)))
                .toList();
        if (model.analysis().files().size() > 1) {
            protectTables(ModelText.of(model.file(), Edit.apply(model.text(), edits)), wanted);
        }
        return edits;
    }

    /** Quotes can stand right beside a word, so a name that loses them may need spaces instead. */
    private Edit replace(Span old, String spelling) {
        String text = model.text();
        boolean quoted = text.startsWith("\"", old.offset());
        IntPredicate joins = at -> at >= 0
                && at < text.length()
                && (text.charAt(at) == '"'
                        || quoted && Character.isUnicodeIdentifierPart(text.charAt(at))
                        || !quoted && Character.isDigit(text.charAt(at)));
        return new Edit(old, (joins.test(old.offset() - 1) ? " " : "") + spelling + (joins.test(old.end()) ? " " : ""));
    }

    /** Only the readers know which cells hold names, so the renamed model is checked and compared with this one. */
    private void protectTables(ModelText renamed, String wanted) throws Refusal {
        Optional<Place> demand = demandCell(model, oldName());
        if (kind.equals("warehouse") && demand.isPresent() && !demand.equals(demandCell(renamed, wanted))) {
            throw usedBy(demand.get());
        }
        Set<List<Object>> known = aboutTables(model).map(Rename::identity).collect(Collectors.toSet());
        for (Problem problem : aboutTables(renamed).toList()) {
            if (problem.isInTable()
                    && !known.contains(identity(problem))
                    && problem.condition().isEmpty()) {
                throw usedBy(problem.diagnostic().place());
            }
            if (problem.diagnostic().severity() == Severity.ERROR) {
                throw new Refusal(
                        "Mend the tables first, since a broken one could hide a use of the name. " + problem.message());
            }
        }
    }

    private Refusal usedBy(Place cell) {
        return new Refusal(Phrases.cite(oldName()) + " is used on line " + cell.line() + " of "
                + cell.file().getFileName()
                + ", which would no longer fit. Change it in the tables first, and then rename it here.");
    }

    private static Stream<Problem> aboutTables(ModelText model) {
        return model.problems().stream()
                .filter(problem -> problem.isInTable()
                        || model.elementAt(problem.span().offset(), Source.class)
                                .isPresent());
    }

    private static List<Object> identity(Problem problem) {
        return List.of(problem.diagnostic().code(), problem.diagnostic().place());
    }

    private static Optional<Place> demandCell(ModelText model, String warehouse) {
        return model.warehouse(warehouse)
                .flatMap(found -> model.analysis().origin(found, Literals.INV_WAREHOUSE__DEMAND))
                .map(Origin::place)
                .filter(Place::isInTable);
    }

    private static String plain(String typed) {
        String text = typed.strip();
        return Names.normalize(text.endsWith("\"") ? Spelling.unquote(text) : text);
    }
}
