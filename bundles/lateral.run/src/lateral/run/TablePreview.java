package lateral.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import lateral.core.Progress;
import lateral.dsl.Catalogue;
import lateral.dsl.Loading;
import lateral.dsl.ModelLoader;
import lateral.dsl.ResolvedModel;
import lateral.dsl.analysis.ModelTables;
import lateral.dsl.syntax.Limits;
import lateral.tables.HistoryGuess;
import lateral.tables.InspectedSheet;
import lateral.tables.Names;
import lateral.tables.TableFile;
import lateral.tables.TableInspection;
import lateral.tables.TableProblem;
import lateral.tables.TableReader;
import lateral.tables.TextFiles;

/**
 * A file as Lateral reads it. The ways to make one hand out interim previews on the way: the bare cells, and for a
 * catalogue all but what its single products show. They throw a {@link CancellationException} soon after their progress is cancelled.
 *
 * @param problems those that belong to no cell
 * @param model the one through which the file was read, if it was
 * @param draft otherwise how it was read, if it looks like past sales
 * @param historySummary the line on what was read from the history, which may be another file
 */
public record TablePreview(
        List<InspectedSheet> sheets,
        List<TableProblem> problems,
        Optional<Path> model,
        Optional<ModelDraft> draft,
        Optional<String> historySummary) {

    public TablePreview {
        sheets = List.copyOf(sheets);
        problems = List.copyOf(problems);
    }

    /** Through the first of the models that reads the file, or else by guessing. */
    public static TablePreview of(Path file, List<Path> models, Progress progress, Consumer<TablePreview> interim) {
        for (Path model : models) {
            Optional<String> text = textOf(model).filter(content -> mayRead(content, file));
            if (text.isPresent()) {
                TableInspection inspection = inspect(file, progress, interim);
                Loading loading = ModelDraft.load(new ModelLoader(), model, text.get(), inspection.progress());
                TablePreview preview = withProducts(loading, inspection, Optional.of(model), Optional.empty(), interim);
                if (inspection.wasOpened()) {
                    return preview;
                }
            }
        }
        return guessed(TableFile.of(file), progress, interim);
    }

    /** As {@code init} reads it. */
    public static TablePreview guessed(TableFile file, Progress progress, Consumer<TablePreview> interim) {
        TableInspection inspection = inspect(file.path(), progress, interim);
        Optional<HistoryGuess> found =
                TableReader.guess(file, inspection.progress()).value();
        Optional<ModelDraft> guess = found.map(ModelDraft::of).or(() -> asFarAsRead(file, inspection));
        return guess.filter(ModelDraft::isCatalogue)
                .map(draft -> through(draft, new ModelLoader(), inspection, interim))
                .orElseGet(() -> soFar(
                        inspection,
                        Optional.empty(),
                        guess,
                        found.map(sound -> sound.summary().line())));
    }

    /** @param loader one that has not read the file yet, since a table that it has kept shows nothing */
    public static TablePreview of(
            ModelDraft draft, ModelLoader loader, Progress progress, Consumer<TablePreview> interim) {
        return through(draft, loader, inspect(draft.sales().path(), progress, interim), interim);
    }

    /** The first sheet that is read, or else the first of all. */
    public Optional<InspectedSheet> mainSheet() {
        return sheets.stream()
                .filter(InspectedSheet::isRead)
                .findFirst()
                .or(() -> sheets.stream().findFirst());
    }

    /** The line on what was read, if the sheet is the history. A list of warehouses has a demand too, but also names. */
    public Optional<String> summaryOf(InspectedSheet sheet) {
        return historySummary.filter(line ->
                sheet.uses().contains(ModelDraft.DEMAND) && !sheet.uses().contains("name"));
    }

    /** A bad cell spoils the guess, but not its choice of columns. */
    private static Optional<ModelDraft> asFarAsRead(TableFile file, TableInspection inspection) {
        return inspection.sheets().stream()
                .filter(InspectedSheet::isRead)
                .findFirst()
                .map(sheet -> {
                    boolean rowPerSale = sheet.uses().containsAll(List.of(ModelDraft.PERIOD, ModelDraft.WAREHOUSE));
                    TableFile named = file;
                    for (String use : sheet.uses()) {
                        List<String> headers =
                                sheet.columns(use).stream().map(sheet::header).toList();
                        if (!headers.contains("") && (rowPerSale || !use.equals(ModelDraft.DEMAND))) {
                            named = named.withColumns(use, headers);
                        }
                    }
                    return ModelDraft.of(named);
                });
    }

    private static Optional<String> textOf(Path model) {
        try {
            return Files.size(model) > Limits.MODEL_SIZE
                    ? Optional.empty()
                    : TextFiles.decode(Files.readAllBytes(model)).value().map(TextFiles.DecodedText::content);
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }

    /** By the name alone, which spares loading most models. Loading decides. */
    private static boolean mayRead(String model, Path file) {
        Names name = new Names(List.of(String.valueOf(file.getFileName())));
        return ModelTables.of(model).stream()
                .map(table -> table.path().replaceFirst("(?s).*[/\\\\]", ""))
                .anyMatch(written ->
                        TableFile.isPattern(written) || name.find(written).isPresent());
    }

    private static TableInspection inspect(Path file, Progress progress, Consumer<TablePreview> interim) {
        return new TableInspection(
                file,
                progress,
                cells -> interim.accept(
                        new TablePreview(cells, List.of(), Optional.empty(), Optional.empty(), Optional.empty())));
    }

    private static TablePreview through(
            ModelDraft draft, ModelLoader loader, TableInspection inspection, Consumer<TablePreview> interim) {
        Path sales = draft.sales().path();
        Path model = sales.resolveSibling(StarterModel.nameFor(sales));
        Loading loading = ModelDraft.load(loader, model, draft.text(model), inspection.progress());
        return withProducts(loading, inspection, Optional.empty(), Optional.of(draft), interim);
    }

    /** A catalogue reads most of its tables as its products are loaded: a shared one for each, the others in parts. */
    private static TablePreview withProducts(
            Loading loading,
            TableInspection inspection,
            Optional<Path> model,
            Optional<ModelDraft> draft,
            Consumer<TablePreview> interim) {
        Optional<String> summary = loading.model()
                .flatMap(ResolvedModel::historySummary)
                .or(() -> loading.catalogue().flatMap(Catalogue::historySummary));
        TablePreview shared = soFar(inspection, model, draft, summary);
        if (loading.catalogue().isEmpty()) {
            return shared;
        }
        boolean split = shared.sheets.stream().anyMatch(sheet -> sheet.uses().contains(ModelDraft.PRODUCT));
        if (split) {
            interim.accept(shared);
        }
        Catalogue catalogue = loading.catalogue().get();
        catalogue.products().stream()
                .limit(split ? Long.MAX_VALUE : 1)
                .forEach(product -> catalogue.load(product, inspection.progress()));
        return soFar(inspection, model, draft, summary);
    }

    private static TablePreview soFar(
            TableInspection inspection, Optional<Path> model, Optional<ModelDraft> draft, Optional<String> summary) {
        return new TablePreview(
                inspection.sheets(),
                inspection.problems(),
                model,
                draft.map(
                        plain -> inspection.periodNoun().map(plain::countingIn).orElse(plain)),
                summary);
    }
}
