package lateral.report.page;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import lateral.report.document.Document;
import lateral.report.document.Picture;
import lateral.report.document.Table;
import lateral.report.picture.CourseChart;
import lateral.run.KeptRun;
import lateral.run.RunLog;

/** Kept runs as a table, and their progress as a picture. */
public final class RunList {
    private static final DateTimeFormatter DATE =
            DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss", Locale.ROOT).withZone(ZoneId.systemDefault());

    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT).withZone(ZoneId.systemDefault());

    private RunList() {}

    /** A row for each run, in their order. */
    public static Table table(List<KeptRun> runs) {
        return table(runs, run -> run.home().getFileName().toString().replace(".invresult", ""));
    }

    public static Picture course(List<KeptRun> runs) {
        return course(runs, run -> TIME.format(run.log().started()));
    }

    /** For those of the results that are of kept runs. */
    static Optional<Document.Page> page(List<ResultComparison.NamedResult> results) {
        Map<KeptRun, String> names = new LinkedHashMap<>();
        results.forEach(result -> result.run().ifPresent(run -> names.put(run, result.name())));
        List<KeptRun> runs = List.copyOf(names.keySet());
        Function<KeptRun, String> name = run -> names.getOrDefault(run, "");
        return runs.isEmpty()
                ? Optional.empty()
                : Optional.of(Document.Page.of("Progress", table(runs, name), course(runs, name)));
    }

    private static Table table(List<KeptRun> runs, Function<KeptRun, String> name) {
        return new TableBuilder<>("Runs", runs)
                .text("Run", name)
                .text("Started", run -> DATE.format(run.log().started()))
                .amount("Seconds", run -> run.log().seconds(), 1)
                .text("Status", run -> run.status().label())
                .cost(
                        "Cost",
                        run -> run.log().outcome().map(RunLog.Standing::cost).orElse(Double.NaN))
                .cost(
                        "Lower bound",
                        run -> run.log().outcome().map(RunLog.Standing::bound).orElse(Double.NaN))
                .text("Parameters", KeptRun::overrides)
                .build();
    }

    private static Picture course(List<KeptRun> runs, Function<KeptRun, String> name) {

        return new Picture(
                "course",
                "Cost and bound during the run",
                "The dot is the answer. Figures before it may rest on a sample or a simpler problem; a catalogue's add up its finished products.",
                () -> new CourseChart(runs, name));
    }
}
