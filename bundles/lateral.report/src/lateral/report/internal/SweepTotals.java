package lateral.report.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import lateral.run.Cost;
import lateral.run.RunStatus;
import lateral.run.answer.WarehouseFigure;
import lateral.run.answer.WarehouseResult;
import lateral.run.catalogue.CatalogueAnswer;
import lateral.run.task.SweepTask.Sensitivity;
import lateral.run.task.SweepTask.SweepPoint;

/** Adds up the sweeps of a catalogue's finished products, each of which has reached every value. */
public final class SweepTotals {
    private SweepTotals() {}

    /** Empty for another task. Of its warehouses only the names and places hold for all products. */
    public static Optional<Sensitivity> of(CatalogueAnswer catalogue) {
        List<Sensitivity> sweeps = catalogue.answers(Sensitivity.class);
        Map<String, WarehouseResult> warehouses = new LinkedHashMap<>();
        sweeps.forEach(sweep -> sweep.warehouses().forEach(one -> warehouses.putIfAbsent(one.name(), one)));
        return sweeps.stream()
                .findFirst()
                .map(first -> new Sensitivity(
                        catalogue.accuracy(),
                        List.copyOf(warehouses.values()),
                        IntStream.range(0, first.points().size())
                                .mapToObj(index -> total(sweeps, index, List.copyOf(warehouses.keySet())))
                                .toList()));
    }

    /** A result has the demand only at the first value, so that weighs the fill rates. */
    private static SweepPoint total(List<Sensitivity> sweeps, int index, List<String> warehouses) {
        Map<String, Double> levels = new LinkedHashMap<>();
        warehouses.forEach(name -> levels.put(name, 0.0));
        double demand = 0;
        double met = 0;
        for (Sensitivity sweep : sweeps) {
            SweepPoint point = sweep.points().get(index);
            for (int k = 0; k < point.levels().size(); k++) {
                levels.merge(sweep.warehouses().get(k).name(), point.levels().get(k), Double::sum);
            }
            double own = WarehouseResult.sum(sweep.warehouses(), WarehouseFigure.DEMAND);
            demand += own;
            met += own > 0 ? own * point.fillRate() : 0;
        }
        List<SweepPoint> points =
                sweeps.stream().map(sweep -> sweep.points().get(index)).toList();
        List<Cost> alone = points.stream()
                .flatMap(point -> point.withoutTransshipment().stream())
                .toList();
        return new SweepPoint(
                points.get(0).value(),
                RunStatus.weakest(points.stream().map(SweepPoint::status).toList()),
                Cost.sum(points.stream().map(SweepPoint::cost).toList()),
                Cost.ifFinite(points.stream()
                        .mapToDouble(point -> point.lowerBound().orElse(Double.NaN))
                        .sum()),
                alone.size() == points.size() ? Optional.of(Cost.sum(alone)) : Optional.empty(),
                demand > 0 ? met / demand : 1,
                points.stream().mapToDouble(SweepPoint::shipped).sum(),
                List.copyOf(levels.values()),
                List.of());
    }
}
