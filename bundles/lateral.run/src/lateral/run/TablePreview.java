package lateral.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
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
 * A file as Lateral reads it. The ways to make one hand out the bare cells as soon as they have them, and throw a
 * {@link java.util.concurrent.CancellationException} soon after their progress is cancelled.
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
    public static TablePreview of(
            Path file, List<Path> models, Progress progress, Consumer<List<InspectedSheet>> onCells) {
        for (Path model : models) {
            Optional<String> text = textOf(model).filter(content -> mayRead(content, file));
            if (text.isPresent()) {
                TableInspection inspection = new TableInspection(file, progress, onCells);
                Optional<String> summary = load(new ModelLoader(), model, text.get(), inspection);
                if (inspection.wasOpened()) {
                    return new TablePreview(
                            inspection.sheets(), inspection.problems(), Optional.of(model), Optional.empty(), summary);
                }
            }
        }
        return guessed(TableFile.of(file), progress, onCells);
    }

    /** As {@code init} reads it. */
    public static TablePreview guessed(TableFile file, Progress progress, Consumer<List<InspectedSheet>> onCells) {
        TableInspection inspection = new TableInspection(file.path(), progress, onCells);
        Optional<HistoryGuess> found =
                TableReader.guess(file, inspection.progress()).value();
        Optional<ModelDraft> guess = found.map(ModelDraft::of).or(() -> asFarAsRead(file, inspection));
        Optional<String> summary = guess.filter(ModelDraft::isCatalogue).isPresent()
                ? load(new ModelLoader(), guess.get(), inspection)
                : found.map(sound -> sound.summary().line());
        return drafted(inspection, guess, summary);
    }

    /** @param loader one that has not read the file yet, since a table that it has kept shows nothing */
    public static TablePreview of(
            ModelDraft draft, ModelLoader loader, Progress progress, Consumer<List<InspectedSheet>> onCells) {
        TableInspection inspection = new TableInspection(draft.sales().path(), progress, onCells);
        return drafted(inspection, Optional.of(draft), load(loader, draft, inspection));
    }

    private static TablePreview drafted(
            TableInspection inspection, Optional<ModelDraft> draft, Optional<String> summary) {
        return new TablePreview(
                inspection.sheets(),
                inspection.problems(),
                Optional.empty(),
                draft.map(
                        plain -> inspection.periodNoun().map(plain::countingIn).orElse(plain)),
                summary);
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

    private static Optional<String> load(ModelLoader loader, ModelDraft draft, TableInspection inspection) {
        Path sales = draft.sales().path();
        Path model = sales.resolveSibling(StarterModel.nameFor(sales));
        return load(loader, model, draft.text(model), inspection);
    }

    /** Returns the summary. */
    private static Optional<String> load(ModelLoader loader, Path model, String text, TableInspection inspection) {
        Loading loading = ModelDraft.load(loader, model, text, inspection.progress());
        // A catalogue reads most of its tables as its products are loaded: a shared one for each, the others in parts.
        boolean split =
                inspection.sheets().stream().anyMatch(sheet -> sheet.uses().contains(ModelDraft.PRODUCT));
        loading.catalogue()
                .ifPresent(catalogue -> catalogue.products().stream()
                        .limit(split ? Long.MAX_VALUE : 1)
                        .forEach(product -> catalogue.load(product, inspection.progress())));
        return loading.model()
                .flatMap(ResolvedModel::historySummary)
                .or(() -> loading.catalogue().flatMap(Catalogue::historySummary));
    }
}
