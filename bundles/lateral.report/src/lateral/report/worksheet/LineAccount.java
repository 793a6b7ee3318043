package lateral.report.worksheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lateral.core.series.Adjustment.Kind;
import lateral.report.document.Cell;
import lateral.report.document.Note;
import lateral.report.document.Note.Tone;
import lateral.report.document.Picture;
import lateral.report.document.Table;
import lateral.report.internal.Numbers;
import lateral.report.page.StockPages;
import lateral.report.picture.StockChart;
import lateral.run.answer.OrderLine;

/** Why a line is as it is: what the planner has changed, its exceptions, and the review's reasons. */
public record LineAccount(WorksheetLine line) {

    /** The most pressing first. */
    public List<Note> notes() {
        List<Note> notes = new ArrayList<>();
        line.breaches.forEach(breach -> notes.add(new Note(Tone.ERROR, breach)));
        Stream.concat(orderChange().stream(), forecastChange().stream())
                .forEach(text -> notes.add(new Note(Tone.ASSURANCE, text)));
        line.concerns.forEach(concern -> notes.add(new Note(Tone.WARNING, concern.message())));
        line.planned.stream()
                .filter(order -> order.kind() == OrderLine.Kind.TRANSFER)
                .forEach(order -> notes.add(new Note(
                        Tone.PLAIN,
                        order.from().orElse("") + " sends " + Numbers.quantity(order.quantity())
                                + " today, which are exported with the orders.")));
        line.site.stream()
                .flatMap(site -> StockPages.why(site).blocks().stream())
                .sorted(Comparator.comparing(Note.class::isInstance))
                .forEach(block -> notes.add(block instanceof Table table ? sentence(table) : (Note) block));
        return notes;
    }

    /** Empty for a line without a plan. It shows the run, without any later change. */
    public Optional<Picture> chart() {
        return line.site.map(site -> new Picture(
                "line",
                site.title(),
                "",
                () -> new StockChart(List.of(new StockChart.StockPanel(site.title(), site.review(), site.stock())))));
    }

    /** The figures of a table's only row, each after its heading. */
    private static Note sentence(Table table) {
        List<Cell> cells = table.rows().get(0).cells();
        return new Note(
                Tone.PLAIN,
                IntStream.range(0, cells.size())
                        .filter(column -> cells.get(column) instanceof Cell.Numeric)
                        .mapToObj(column -> (table.columns().get(column).title() + " "
                                        + cells.get(column).text())
                                .replace(' ', '\u00A0'))
                        .collect(Collectors.joining("   ", table.title() + ":  ", "")));
    }

    private Optional<String> orderChange() {
        if (!line.isByHand(Kind.ORDER)) {
            return line.fixedInRun().stream()
                    .mapToObj(any -> "The order is no longer fixed by hand. Run Again gives the plan's own.")
                    .findAny();
        }
        if (!line.isNew(Kind.ORDER)) {
            return Optional.of("The order is fixed by hand, and the plan allows for it.");
        }
        double value = (line.order() - line.plannedOrder())
                * line.scope().orElseThrow().price();
        boolean shared = line.buys()
                && line.site
                        .orElseThrow()
                        .review()
                        .supplier()
                        .filter(seller -> seller.setup() > 0)
                        .isPresent();
        return Optional.of("You order " + Numbers.quantity(line.order()) + " in place of "
                + Numbers.quantity(line.plannedOrder())
                + (value == 0
                        ? ". "
                        : ", which is worth " + Numbers.cost(Math.abs(value)) + (value > 0 ? " more. " : " less. "))
                + (Double.isNaN(line.extraCost())
                        ? "This result cannot tell what that costs over the coming periods."
                        : "Over the coming periods, that adds an estimated " + Numbers.cost(line.extraCost())
                                + " to the cost" + (shared ? ", apart from the supplier's set-up cost." : ".")));
    }

    private Optional<String> forecastChange() {
        if (!line.isByHand(Kind.FORECAST)) {
            return Optional.of("The forecast is no longer set by hand. Run Again gives the model's own.")
                    .filter(any -> line.isNew(Kind.FORECAST));
        }
        String set = "The forecast is set by hand: "
                + IntStream.range(0, line.periods())
                        .mapToObj(step -> Numbers.quantity(line.mean(step)) + " in " + line.label(step))
                        .collect(Collectors.joining(", "))
                + ".";
        double more = IntStream.range(0, line.periods())
                .mapToDouble(step -> line.mean(step) - line.plannedMean(step))
                .sum();
        return Optional.of(
                !line.isNew(Kind.FORECAST)
                        ? set
                        : set + " That is " + Numbers.quantity(Math.abs(more)) + (more < 0 ? " less" : " more")
                                + " than the plan expects. Its order and cost take Run Again.");
    }
}
