package lateral.report.picture;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import lateral.run.KeptRun;
import lateral.run.RunLog;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.xy.XYSeries;

/** The cost and the lower bound of runs against the time since each began. A run's answer is a dot. */
public record CourseChart(List<KeptRun> runs, Function<KeptRun, String> name) implements Drawing {
    @Override
    public List<String> names() {
        return runs.stream().map(name).toList();
    }

    @Override
    public void draw(Canvas canvas) {
        Style style = canvas.style();
        Plots plots = new Plots(style);
        List<RunLog.Standing> all = runs.stream()
                .map(KeptRun::log)
                .flatMap(log -> standings(log).stream())
                .toList();
        // An early bound can be so far below the cost that the rest would be a flat line.
        double floor =
                0.8 * all.stream().mapToDouble(RunLog.Standing::cost).min().orElse(0);
        XYPlot plot = plots.plot(
                plots.axis(
                        "Seconds",
                        DoubleStream.concat(
                                DoubleStream.of(0),
                                runs.stream().map(KeptRun::log).mapToDouble(RunLog::seconds)),
                        canvas.width()),
                plots.axis(
                        "Cost",
                        all.stream().flatMapToDouble(at -> DoubleStream.of(at.cost(), Math.max(floor, at.bound()))),
                        canvas.height()));
        List<Canvas.Key> keys = new ArrayList<>();
        for (KeptRun run : runs) {
            RunLog log = run.log();
            Color hue = style.hues().get(keys.size() % style.hues().size());
            Plots.line(plot, series(standings(log), RunLog.Standing::bound), style.tint(hue, 0.45), 1.4);
            Plots.line(plot, series(standings(log), RunLog.Standing::cost), hue, 2);
            Plots.marks(
                    plot,
                    series(log.outcome().stream().toList(), RunLog.Standing::cost),
                    new Canvas.Key("", Style.dot(5), hue));
            keys.add(Canvas.Key.line(name.apply(run), hue));
        }
        keys.add(Canvas.Key.line("Pale: lower bound", style.rule()));
        canvas.plot(plot, keys);
    }

    private static List<RunLog.Standing> standings(RunLog log) {
        return Stream.concat(log.course().stream(), log.outcome().stream()).toList();
    }

    private static XYSeries series(List<RunLog.Standing> course, ToDoubleFunction<RunLog.Standing> figure) {
        return Plots.series(course.size(), k -> course.get(k).seconds(), k -> figure.applyAsDouble(course.get(k)));
    }
}
