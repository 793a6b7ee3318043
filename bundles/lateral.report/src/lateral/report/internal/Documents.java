package lateral.report.internal;

import java.util.ArrayList;
import java.util.List;
import lateral.report.Findings;
import lateral.report.document.Block;
import lateral.report.document.Document;
import lateral.report.document.Document.Page;
import lateral.report.document.Headlines;
import lateral.report.document.Note;
import lateral.report.document.Picture;
import lateral.report.document.Picture.Kind;
import lateral.run.Cost;
import lateral.run.Details;
import lateral.run.Diagnostic;
import lateral.run.Result;
import lateral.run.Task;

/** Decides which pages a result gets, and what stands on them. */
public final class Documents {
    /** More lines than this cannot be told apart by colour, nor more columns fitted on a page. */
    public static final int FEW_WAREHOUSES = 8;

    private final Result result;
    private final List<Page> pages = new ArrayList<>();

    private Documents(Result result) {
        this.result = result;
        result.cost().ifPresentOrElse(this::answerPages, this::otherPages);
    }

    /** The answer alone, for a terminal, where diagnostics have a stream of their own. */
    public static Document answer(Result result) {
        return new Documents(result).document();
    }

    public static Document whole(Result result) {
        Documents documents = new Documents(result);
        if (result.hasAnswer() && !result.diagnostics().isEmpty()) {
            documents.page("Diagnostics", Tables.diagnostics(result.diagnostics()));
        }
        documents.page("Run", Tables.run(result));
        return documents.document();
    }

    public static Document of(Findings findings) {
        Note.Tone sound = findings.count(Diagnostic.Severity.WARNING) > 0 ? Note.Tone.WARNING : Note.Tone.ASSURANCE;
        Note tally =
                new Note(findings.status().isFailure() ? Note.Tone.ERROR : sound, "Found " + findings.tally() + ".");
        List<Block> blocks = findings.diagnostics().isEmpty()
                ? List.of(tally)
                : List.of(tally, Tables.diagnostics(findings.diagnostics()));
        return new Document("Diagnostics", "lateral " + findings.command(), List.of(new Page("Summary", blocks)));
    }

    private Document document() {
        return new Document(result.title(), Summary.subtitle(result), pages);
    }

    private void answerPages(Cost cost) {
        summary(
                Summary.headlines(result, cost),
                picture(Kind.COST_SPLIT, "What the cost is paid for", "Each bar is one period's cost."),
                Tables.costs(result));
        result.simulation()
                .filter(simulation -> !simulation.trace().isEmpty())
                .ifPresent(simulation -> page(
                        "Trace",
                        picture(
                                Kind.TRACE,
                                "Period by period",
                                "Cost above, and below it what was shipped and what demand went unmet, over all warehouses."),
                        Tables.trace(simulation.trace())));
        if (result.command() == Task.REDISTRIBUTE) {
            redistributionPages();
        } else {
            levelPages();
        }
    }

    private void redistributionPages() {
        page("Warehouses", Tables.balances(result));
        page(
                "Shipments",
                result.flows().isEmpty()
                        ? new Note(Note.Tone.PLAIN, "Nothing is worth shipping.")
                        : Tables.flows(result));
        page(
                "Network",
                picture(
                        Kind.NETWORK,
                        "Who ships to whom",
                        "A circle's area is the surplus or shortage before shipping, and an arrow is as thick as its shipment."));
        if (result.tableau()
                .filter(tableau ->
                        !tableau.senders().isEmpty() && !tableau.receivers().isEmpty())
                .isPresent()) {
            page(
                    "Tableau",
                    picture(
                            Kind.TABLEAU,
                            "Transportation tableau",
                            "Rows give and columns take. A cell has the route's unit cost in its corner, and in bold what to ship; a dash is a closed route."));
        }
        page("Stock", picture(Kind.LEVELS, "Stock against demand", "As observed, before anything is shipped."));
    }

    private void levelPages() {
        page("Warehouses", Tables.warehouses(result));
        result.comparison().ifPresent(comparison -> page("Extra cost", Tables.extraCosts(result, comparison)));
        page(
                "Levels",
                picture(
                        Kind.LEVELS,
                        "Levels against demand",
                        "What a warehouse holds beyond its mean demand is its safety stock."));
        if (result.warehouses().size() > 1) {
            page(
                    "Network",
                    picture(
                            Kind.NETWORK,
                            "Who helps whom",
                            "A circle is split into the mean surplus and the mean shortage before shipping, and an arrow is as thick as its route's mean flow."));
        }
        if (!result.flows().isEmpty()) {
            page("Routes", Tables.flows(result));
        }
        if (result.surface().isPresent()) {
            page(
                    "Contours",
                    picture(
                            Kind.CONTOURS,
                            "Expected cost of any two levels",
                            "Each line joins levels of equal cost. Along a valley, stock at one warehouse stands in for stock at the other."));
        }
    }

    private void otherPages() {
        List<Details.SweepPoint> points = result.sweep().orElse(List.of());
        if (!points.isEmpty()) {
            sweepPages(points);
        } else if (result.export().isPresent()) {
            summary(Summary.headlines(result.export().get()));
        } else if (result.diagnostics().isEmpty()) {
            page("Summary", Exactness.of(result));
        } else {
            page("Summary", Exactness.of(result), Tables.diagnostics(result.diagnostics()));
        }
    }

    private void sweepPages(List<Details.SweepPoint> points) {
        String parameter = Wording.sweptParameter(result);
        summary(
                Summary.headlines(result, points),
                picture(Kind.SWEEP_COST, "Cost against " + parameter, "The levels are optimised anew at each value."),
                Tables.sweep(result, points));
        boolean few = result.warehouses().size() <= FEW_WAREHOUSES;
        page(
                "Levels",
                picture(
                        Kind.SWEEP_LEVELS,
                        "Levels against " + parameter,
                        few ? "A line for each warehouse." : "The sum over all warehouses."),
                few
                        ? Tables.sweptLevels(result, points)
                        : Tables.sweptEnds(result, points.get(0), points.get(points.size() - 1)));
    }

    private void summary(Headlines headlines, Block... rest) {
        List<Block> blocks = new ArrayList<>(List.of(headlines, Exactness.of(result)));
        result.costCaveat().ifPresent(found -> blocks.add(new Note(Note.Tone.WARNING, found.message())));
        blocks.addAll(List.of(rest));
        pages.add(new Page("Summary", blocks));
    }

    private void page(String title, Block... blocks) {
        pages.add(new Page(title, List.of(blocks)));
    }

    private Picture picture(Kind kind, String title, String caption) {
        return new Picture(kind, title, caption, result);
    }
}
