package lateral.report.picture;

import java.awt.geom.Point2D;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lateral.run.answer.CostGrid;

/**
 * The contour lines of a cost surface. Expected cost is convex (Theorem 1), so the levels that cost at most a given
 * amount form one convex region, whose outline is its boundary points in the order of their bearing.
 */
final class Contours {
    private final List<Double> xs;
    private final List<Double> ys;
    private final List<List<Double>> costs;

    Contours(CostGrid surface) {
        xs = surface.firstLevels();
        ys = surface.secondLevels();
        costs = surface.costs();
    }

    /** Rising round costs, spaced by squares so that the lines around a smooth minimum are evenly apart. */
    double[] roundCosts(int count) {
        double[] sorted = costs.stream()
                .flatMap(List::stream)
                .mapToDouble(Double::doubleValue)
                .sorted()
                .toArray();
        double least = sorted[0];
        double span = sorted[sorted.length * 9 / 10] - least;
        if (!(span > 1e-9 * Math.max(1e-3, Math.abs(least)))) {
            return new double[0];
        }
        return IntStream.rangeClosed(1, count)
                .mapToDouble(k -> {
                    BigDecimal step =
                            new BigDecimal(Plots.roundStep(0.4 * span * k / (count * count)), new MathContext(1));
                    BigDecimal cost = BigDecimal.valueOf(least + span * k * k / (count * count));
                    return cost.divide(step, 0, RoundingMode.CEILING)
                            .multiply(step)
                            .doubleValue();
                })
                .distinct()
                .sorted()
                .toArray();
    }

    /** The outline of the region that costs at most this much, cut off at the edge of the grid. */
    List<Point2D> region(double cost) {
        List<Point2D> points = new ArrayList<>();
        for (int i = 0; i < xs.size(); i++) {
            for (int j = 0; j < ys.size(); j++) {
                boolean onEdge = i == 0 || j == 0 || i == xs.size() - 1 || j == ys.size() - 1;
                if (onEdge && cost(i, j) <= cost) {
                    points.add(new Point2D.Double(xs.get(i), ys.get(j)));
                }
                crossing(i, j, i + 1, j, cost).ifPresent(points::add);
                crossing(i, j, i, j + 1, cost).ifPresent(points::add);
            }
        }
        double x = points.stream().mapToDouble(Point2D::getX).average().orElse(0);
        double y = points.stream().mapToDouble(Point2D::getY).average().orElse(0);
        points.sort(Comparator.comparingDouble(point -> Math.atan2(point.getY() - y, point.getX() - x)));
        return points;
    }

    /** The point of an outline nearest to the rising diagonal, where lines lie side by side, that has room for a label. */
    Optional<Point2D> labelPlace(List<Point2D> outline, List<Point2D> taken) {
        return outline.stream()
                .filter(point -> Math.abs(across(point) - 0.5) < 0.45 && Math.abs(up(point) - 0.5) < 0.46)
                .filter(point -> taken.stream()
                        .allMatch(other -> Math.hypot(across(other) - across(point), up(other) - up(point)) > 0.05))
                .min(Comparator.comparingDouble(
                        point -> Math.abs(across(point) - up(point)) + (across(point) + up(point) < 1 ? 0.1 : 0)));
    }

    private Optional<Point2D> crossing(int i, int j, int nextI, int nextJ, double cost) {
        if (nextI == xs.size() || nextJ == ys.size() || cost(i, j) <= cost == cost(nextI, nextJ) <= cost) {
            return Optional.empty();
        }
        double share = (cost - cost(i, j)) / (cost(nextI, nextJ) - cost(i, j));
        return Optional.of(new Point2D.Double(
                xs.get(i) + share * (xs.get(nextI) - xs.get(i)), ys.get(j) + share * (ys.get(nextJ) - ys.get(j))));
    }

    private double cost(int i, int j) {
        return costs.get(i).get(j);
    }

    private double across(Point2D point) {
        return (point.getX() - xs.get(0)) / (xs.get(xs.size() - 1) - xs.get(0));
    }

    private double up(Point2D point) {
        return (point.getY() - ys.get(0)) / (ys.get(ys.size() - 1) - ys.get(0));
    }
}
