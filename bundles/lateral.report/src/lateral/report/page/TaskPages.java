package lateral.report.page;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import lateral.report.document.Block;
import lateral.report.document.Document.Page;
import lateral.report.document.Headlines.Figure;
import lateral.report.document.Note;
import lateral.report.json.ResultFormat;
import lateral.report.json.Schema;
import lateral.run.Answer;
import lateral.run.Result;
import lateral.run.Task;
import lateral.run.catalogue.CatalogueAnswer;
import lateral.run.option.OptionValues;

/**
 * How the answer of one task is shown. Text, HTML, the workbook and the workbench all render the same pages.
 *
 * @param <A> the task's type of answer
 */
public interface TaskPages<A extends Answer> {

    /**
     * An amount of money that can be added up over products.
     *
     * @param label heads its column
     * @param headlines say what it comes to
     */
    record Stake<A>(String label, ToDoubleFunction<A> amount, List<Figure> headlines) {}

    Task<A> task();

    /** How the answer is stored, from {@link ResultFormat}. */
    Schema<A> schema();

    /** What was asked, in a few words under the title. */
    String subject(OptionValues options);

    /** The figures that matter most, at the top of the summary. */
    List<Figure> headlines(A answer, Result result);

    /** One sentence on what the answer promises, and no more than that. It stands below the headlines. */
    String promise(A answer, Result result);

    /** The rest of the summary. */
    default List<Block> summary(A answer, Result result) {
        return List.of();
    }

    /** The pages after the summary. */
    default List<Page> pages(A answer, Result result) {
        return List.of();
    }

    /** What makes one of these products stand out in a catalogue's report, if that is not its cost. */
    default Optional<Stake<A>> stake(List<A> answers) {
        return Optional.empty();
    }

    /** What a catalogue's summary says of its finished products together, beyond their cost. */
    default List<Block> summaryOfAll(List<A> answers) {
        return List.of();
    }

    /** A catalogue's pages, if they are not the usual ones about its products' costs. */
    default Optional<List<Page>> pagesOfAll(CatalogueAnswer catalogue, Note promise) {
        return Optional.empty();
    }

    /** What those pages promise. */
    default Optional<String> promiseOfAll() {
        return Optional.empty();
    }

    /** The one table that {@code --format csv} gives, with the JSON's names as headers. */
    CsvTable<?> csv(A answer, Result result);

    /** The tables that {@code --table} can give in its place, by name. */
    default Map<String, Function<A, CsvTable<?>>> otherTables() {
        return Map.of();
    }
}
