package lateral.dsl.ide;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lateral.dsl.Place;
import lateral.dsl.analysis.Reference;
import lateral.model.Source;
import lateral.model.Text;
import lateral.tables.Lines;
import lateral.tables.Names;

/** Leads from a name to its declaration and its uses, and from a path to its table. */
public final class Navigation {
    /** @param targets a warehouse's block comes before its row */
    public record Link(Span origin, List<Place> targets) {}

    public record Occurrence(Span span, boolean declares) {}

    private Navigation() {}

    public static Optional<Link> definition(ModelText model, int caret) {
        return model.referenceAt(caret)
                .map(reference -> new Link(Span.of(reference.name()), declarations(model, reference)))
                .or(() -> table(model, caret)
                        .filter(Files::isRegularFile)
                        .map(file -> new Link(
                                Span.of(model.elementAt(caret, Text.class).orElseThrow()),
                                List.of(Place.inTable(file.normalize(), 1, 1)))))
                .filter(link -> !link.targets.isEmpty());
    }

    /** Wherever the model's text has the warehouse, product or parameter that is at the caret. */
    public static List<Occurrence> occurrences(ModelText model, int caret) {
        return model.referenceAt(caret).map(model::occurrences).orElse(List.of()).stream()
                .map(reference -> new Occurrence(Span.of(reference.name()), reference.declares()))
                .toList();
    }

    /** The file whose path is at the caret, as the analysis found it. */
    static Optional<Path> table(ModelText model, int caret) {
        return model.elementAt(caret, Text.class)
                .filter(path -> path.eContainer() instanceof Source)
                .flatMap(path -> TablePaths.resolve(model.file(), path.getValue()))
                .flatMap(written -> model.analysis().files().stream()
                        .filter(file -> Names.normalize(file.toString()).equals(Names.normalize(written.toString())))
                        .findFirst());
    }

    private static List<Place> declarations(ModelText model, Reference reference) {
        Optional<Place> row = model.cell(reference);
        if (reference.declares() && row.isPresent()) {
            return List.of(row.get());
        }
        Stream<Place> written = model.occurrences(reference).stream()
                .filter(Reference::declares)
                .limit(1)
                .map(declaration -> place(model, Span.of(declaration.name())));
        return Stream.concat(written, row.stream()).toList();
    }

    private static Place place(ModelText model, Span span) {
        Lines lines = model.lines();
        return new Place(
                model.file(), lines.line(span.offset()), lines.column(span.offset()), span.offset(), span.length());
    }
}
