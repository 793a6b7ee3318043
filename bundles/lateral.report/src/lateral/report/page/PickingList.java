package lateral.report.page;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import lateral.report.document.Block;
import lateral.report.document.Cell;
import lateral.report.document.Document.Page;
import lateral.report.document.Headlines.Figure;
import lateral.report.document.Note;
import lateral.report.document.Picture;
import lateral.report.document.Table;
import lateral.report.internal.Numbers;
import lateral.report.picture.NetworkMap;
import lateral.run.Accuracy;
import lateral.run.Cost;
import lateral.run.RunStatus;
import lateral.run.answer.FigureValues;
import lateral.run.answer.Flow;
import lateral.run.answer.Performance;
import lateral.run.answer.WarehouseResult;
import lateral.run.catalogue.CatalogueAnswer;
import lateral.run.transfer.Load;
import lateral.run.transfer.TransferAnswer;
import lateral.run.transfer.Trip;

/** The trips of one product or of a whole catalogue: as a page, as a map and as CSV. */
final class PickingList {
    /** A terminal shows no more trips or loads than this. */
    private static final int MOST_LINES = 60;
    /** A gap below this is an artefact of floating point. */
    private static final double ROUNDING = 1e-9;

    private final List<TransferAnswer> answers;
    private final boolean hasProducts;
    private final List<Trip> trips;
    /** By name, each with the figures of all its products added up. */
    private final Map<String, WarehouseResult> warehouses = new LinkedHashMap<>();

    /** @param trip its number, from 1 */
    private record PickingLine(int trip, String product, Load load) {
        Flow flow() {
            return load.flow();
        }
    }

    private PickingList(Map<String, TransferAnswer> byProduct, boolean hasProducts) {
        this.hasProducts = hasProducts;
        answers = List.copyOf(byProduct.values());
        trips = Trip.of(byProduct);
        answers.forEach(answer -> answer.warehouses()
                .forEach(site -> warehouses.merge(site.name(), site, (one, other) -> sum(one, other))));
    }

    static PickingList of(TransferAnswer answer) {
        return new PickingList(Map.of("", answer), false);
    }

    /** Empty if the catalogue's task plans no trips. */
    static Optional<PickingList> of(CatalogueAnswer catalogue) {
        return Trip.answers(catalogue).map(byProduct -> new PickingList(byProduct, true));
    }

    private static WarehouseResult sum(WarehouseResult one, WarehouseResult other) {
        return new WarehouseResult(
                one.name(),
                new FigureValues(figure -> figure.of(one) + figure.of(other)),
                OptionalDouble.empty(),
                Optional.empty(),
                one.location(),
                one.source(),
                Optional.empty());
    }

    /** @param scope follows "optimal" */
    static String promise(RunStatus status, Accuracy accuracy, double cost, String scope) {
        double gap = cost > 0 ? Math.max(0, 1 - accuracy.lowerBound().orElse(Double.NaN) / cost) : 0;
        String proof = "no other transfers can "
                + (gap > ROUNDING ? "save more than " + Numbers.margin(gap) : "cost less") + ".";
        if (status == RunStatus.OPTIMAL) {
            return "Proven optimal" + scope + ": " + proof;
        }
        return (status == RunStatus.STOPPED
                        ? "Stopped early, so these are only the best transfers so far"
                        : "Not proven optimal" + scope)
                + (gap < 1 ? ": " + proof : ".");
    }

    Figure headline() {
        return new Figure(
                "To move",
                Cell.quantity(trips.stream().mapToDouble(Trip::quantity).sum()),
                "in " + Numbers.count(trips.size(), "trip"));
    }

    Page page() {
        List<Block> blocks = new ArrayList<>();
        if (trips.isEmpty()) {
            boolean stocked = warehouses.values().stream().anyMatch(site -> site.level() > 0);
            return Page.of(
                    "Picking list",
                    new Note(
                            Note.Tone.PLAIN,
                            stocked
                                    ? "The plan moves nothing."
                                    : "There is no stock to move. Give the warehouses a stock, or read it with: inventory from \"on-hand.csv\""));
        }
        blocks.add(tripTable());
        blocks.add(new Note(
                Note.Tone.PLAIN,
                "Saves: the holding and shortage cost that would be added if that trip alone were not made."
                        + (trips.size() > 1
                                ? " Trips at the same warehouse affect each other, so the gains need not add up to the saving."
                                : "")));
        if (hasProducts) {
            blocks.add(loadTable());
        }
        return new Page("Picking list", blocks);
    }

    private Table tripTable() {
        TableBuilder<Integer> table = new TableBuilder<>(
                        hasProducts ? "Trips" : "Picking list",
                        IntStream.range(0, trips.size()).boxed().toList())
                .about(k -> Objects.requireNonNull(warehouses.get(trips.get(k).from())))
                .text("Trip", k -> String.valueOf(k + 1))
                .text("From", k -> trips.get(k).from())
                .text("To", k -> trips.get(k).to());
        if (hasProducts) {
            table.quantity("Products", k -> trips.get(k).loads().size()).overall(Cell.BLANK);
        }
        table.quantity("Quantity", k -> trips.get(k).quantity());
        if (!hasProducts && hasPacks()) {
            table.quantity(
                    "Packs", k -> trips.get(k).loads().get(0).load().packs().orElse(Double.NaN));
        }
        if (trips.stream().anyMatch(trip -> trip.charge() > 0)) {
            table.cost("Charge", k -> trips.get(k).charge());
        }
        return table.cost("Cost in all", k -> trips.get(k).cost())
                .cost("Saves", k -> trips.get(k).saving().orElse(Double.NaN))
                .overall(Cell.BLANK)
                .cost(
                        "Net gain",
                        k -> trips.get(k).saving().orElse(Double.NaN)
                                - trips.get(k).cost())
                .overall(Cell.BLANK)
                .withTotal()
                .brief(MOST_LINES)
                .build();
    }

    private Table loadTable() {
        TableBuilder<PickingLine> table = new TableBuilder<>("Picking list", lines())
                .about(line -> Objects.requireNonNull(warehouses.get(line.flow().from())))
                .text("Trip", line -> String.valueOf(line.trip()))
                .text("From", line -> line.flow().from())
                .text("To", line -> line.flow().to())
                .text("Product", PickingLine::product)
                .quantity("Quantity", line -> line.flow().quantity());
        if (hasPacks()) {
            table.quantity("Packs", line -> line.load().packs().orElse(Double.NaN));
        }
        return table.cost("Freight", line -> line.flow().cost())
                .cost("Saves", line -> line.load().saving().orElse(Double.NaN))
                .brief(MOST_LINES)
                .build();
    }

    private boolean hasPacks() {
        return answers.stream()
                .flatMap(answer -> answer.loads().stream())
                .anyMatch(load -> load.packs().isPresent());
    }

    private List<PickingLine> lines() {
        List<PickingLine> lines = new ArrayList<>();
        for (int k = 0; k < trips.size(); k++) {
            for (Trip.ProductLoad load : trips.get(k).loads()) {
                lines.add(new PickingLine(k + 1, load.product(), load.load()));
            }
        }
        return lines;
    }

    Page map() {
        Performance all = new Performance(
                Cost.sum(answers.stream()
                        .map(answer -> answer.performance().cost())
                        .toList()),
                Optional.empty(),
                List.copyOf(warehouses.values()),
                trips.stream()
                        .map(trip -> new Flow(trip.from(), trip.to(), trip.quantity(), trip.cost() / trip.quantity()))
                        .toList());
        return Page.of(
                "Network",
                new Picture(
                        "network",
                        "Who sends to whom",
                        "A circle is split into what the warehouse sends and what it receives, and an arrow is as thick as its trip's load.",
                        () -> new NetworkMap(all, NetworkMap.MapTopic.TRIPS)));
    }

    /** A row for each load, trip by trip. */
    CsvTable<?> csv() {
        CsvTable<PickingLine> table = new CsvTable<>(lines());
        if (hasProducts) {
            table.column("product", PickingLine::product);
        }
        return table.column("from", line -> line.flow().from())
                .column("to", line -> line.flow().to())
                .column("quantity", line -> line.flow().quantity())
                .column("unitCost", line -> line.flow().unitCost())
                .column("cost", line -> line.load().cost())
                .column("trip", PickingLine::trip)
                .column("packs", line -> line.load().packs())
                .column("charge", line -> line.load().charge())
                .column("saving", line -> line.load().saving());
    }
}
