package lateral.report.picture;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lateral.core.Location;
import lateral.run.answer.WarehouseResult;

/** Finds a place for each warehouse: by its coordinates if all have some, else by who supplies it or whom it ships with. */
final class Layout {
    private static final int MOST_ON_A_RING = 12;

    /** How many pairs of warehouses one stage of the layout may visit in all its rounds, which bounds its time. */
    private static final double PAIR_BUDGET = 3e7;

    /** A route between two warehouses, by their numbers. */
    record DrawnRoute(int from, int to, double quantity) {}

    private final int count;
    private final double[] x;
    private final double[] y;

    private Layout(int count) {
        this.count = count;
        x = new double[count];
        y = new double[count];
    }

    static boolean isGeographic(List<WarehouseResult> warehouses) {
        return areSpread(locations(warehouses));
    }

    static boolean areSpread(List<Optional<Location>> locations) {
        return locations.stream().allMatch(Optional::isPresent)
                && locations.stream().distinct().count() > 1;
    }

    /** The same input always gives the same places. Circles of the given radii are pushed off each other. */
    static List<Point2D> of(
            List<Optional<Location>> locations,
            SupplyLines supply,
            List<DrawnRoute> links,
            double[] radii,
            Rectangle2D area) {
        Layout layout = new Layout(locations.size());
        boolean geographic = areSpread(locations);
        if (geographic) {
            layout.project(locations.stream().map(Optional::orElseThrow).toList());
        } else if (!supply.isEmpty()) {
            supply.fanOut(layout.x, layout.y);
        } else if (locations.size() <= MOST_ON_A_RING) {
            layout.ring();
        } else {
            layout.relax(links);
        }
        layout.fit(area, geographic ? 1.3 : 1.8);
        layout.separate(radii, area);
        return IntStream.range(0, locations.size())
                .<Point2D>mapToObj(k -> new Point2D.Double(layout.x[k], layout.y[k]))
                .toList();
    }

    static List<Optional<Location>> locations(List<WarehouseResult> warehouses) {
        return warehouses.stream().map(WarehouseResult::location).toList();
    }

    /** Equirectangular, true to scale at the mean latitude, and unbroken across the date line. */
    private void project(List<Location> places) {
        double narrowing = Math.cos(Math.toRadians(
                places.stream().mapToDouble(Location::latitude).average().orElse(0)));
        double middle = Math.toDegrees(Math.atan2(
                places.stream()
                        .mapToDouble(place -> Math.sin(Math.toRadians(place.longitude())))
                        .sum(),
                places.stream()
                        .mapToDouble(place -> Math.cos(Math.toRadians(place.longitude())))
                        .sum()));
        Arrays.setAll(x, k -> narrowing * Math.IEEEremainder(places.get(k).longitude() - middle, 360));
        Arrays.setAll(y, k -> -places.get(k).latitude());
    }

    private void ring() {
        double start = count == 2 ? Math.PI : -Math.PI / 2;
        Arrays.setAll(x, k -> Math.cos(start + 2 * Math.PI * k / count));
        Arrays.setAll(y, k -> Math.sin(start + 2 * Math.PI * k / count));
    }

    /** Fruchterman and Reingold's springs, from a sunflower pattern, with a pull that keeps loose parts near. */
    private void relax(List<DrawnRoute> links) {
        double goldenAngle = Math.PI * (3 - Math.sqrt(5));
        Arrays.setAll(x, k -> Math.sqrt(k + 0.5) * Math.cos(k * goldenAngle));
        Arrays.setAll(y, k -> Math.sqrt(k + 0.5) * Math.sin(k * goldenAngle));
        int rounds = rounds(300);
        for (int round = 0; round < rounds; round++) {
            double[] pushX = Arrays.stream(x).map(value -> -value).toArray();
            double[] pushY = Arrays.stream(y).map(value -> -value).toArray();
            for (int i = 0; i < count; i++) {
                for (int j = 0; j < i; j++) {
                    push(i, j, 1 / Math.max(1e-4, squaredDistance(i, j)), pushX, pushY);
                }
            }
            links.forEach(link -> push(
                    link.from(), link.to(), -0.6 * Math.sqrt(squaredDistance(link.from(), link.to())), pushX, pushY));
            double stride = 0.2 * Math.sqrt(count) * Math.pow(1 - (double) round / rounds, 2);
            for (int k = 0; k < count; k++) {
                double damping = Math.min(0.2, stride / Math.max(1e-9, Math.hypot(pushX[k], pushY[k])));
                x[k] += damping * pushX[k];
                y[k] += damping * pushY[k];
            }
        }
    }

    /** @param stretch how much more one direction may be scaled than the other */
    private void fit(Rectangle2D area, double stretch) {
        DoubleSummaryStatistics across = Arrays.stream(x).summaryStatistics();
        DoubleSummaryStatistics down = Arrays.stream(y).summaryStatistics();
        double scaleX = area.getWidth() / Math.max(1e-9, across.getMax() - across.getMin());
        double scaleY = area.getHeight() / Math.max(1e-9, down.getMax() - down.getMin());
        Arrays.setAll(
                x,
                k -> area.getCenterX()
                        + Math.min(scaleX, stretch * scaleY) * (x[k] - (across.getMin() + across.getMax()) / 2));
        Arrays.setAll(
                y,
                k -> area.getCenterY()
                        + Math.min(scaleY, stretch * scaleX) * (y[k] - (down.getMin() + down.getMax()) / 2));
    }

    /** Pushes overlapping circles apart, since nearby shops would hide each other and the arrows between them. */
    private void separate(double[] radii, Rectangle2D area) {
        double clearance = Math.min(84, 0.38 * Math.sqrt(area.getWidth() * area.getHeight() / count));
        for (int round = rounds(40); round > 0; round--) {
            for (int i = 0; i < count; i++) {
                for (int j = 0; j < i; j++) {
                    double wanted = radii[i] + radii[j] + clearance;
                    if (squaredDistance(i, j) < 1e-6) {
                        x[i] += Math.cos(i);
                        y[i] += Math.sin(i);
                    }
                    if (squaredDistance(i, j) < wanted * wanted) {
                        push(i, j, 0.4 * (wanted / Math.sqrt(squaredDistance(i, j)) - 1), x, y);
                    }
                }
                x[i] = Math.max(area.getMinX(), Math.min(area.getMaxX(), x[i]));
                y[i] = Math.max(area.getMinY(), Math.min(area.getMaxY(), y[i]));
            }
        }
    }

    /** Moves two apart by a multiple of the vector between them. */
    private void push(int i, int j, double strength, double[] intoX, double[] intoY) {
        double dx = strength * (x[i] - x[j]);
        double dy = strength * (y[i] - y[j]);
        intoX[i] += dx;
        intoY[i] += dy;
        intoX[j] -= dx;
        intoY[j] -= dy;
    }

    private double squaredDistance(int i, int j) {
        return (x[i] - x[j]) * (x[i] - x[j]) + (y[i] - y[j]) * (y[i] - y[j]);
    }

    /** Every round visits all pairs, so large networks get fewer. */
    private int rounds(int most) {
        return (int) Math.max(2, Math.min(most, PAIR_BUDGET / count / count));
    }
}
