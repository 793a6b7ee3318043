package lateral.spark;

import java.io.Serializable;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import lateral.dsl.analysis.TableKind;
import lateral.report.ColumnChoice;
import lateral.report.Reports;
import lateral.report.page.TaskRegistry;
import lateral.run.Rejection;
import lateral.run.Request;
import lateral.run.Task;
import lateral.run.option.OptionValues;
import lateral.run.option.TaskOption;
import lateral.run.option.ValueType;

/**
 * The job's command line. It keeps the words rather than the request, so that it can be sent to the executors.
 *
 * @param flags the value of each flag but {@code --set}
 */
record JobArguments(String command, String model, Map<String, String> flags, Map<String, Double> overrides)
        implements Serializable {
    static final String USAGE = """
            Usage: spark-submit [SPARK-OPTIONS] lateral-spark.jar optimize|backtest|sweep MODEL.inv --output FOLDER [OPTIONS]

              --output FOLDER     Gets plan, failed and summary.json, and replaces an earlier output of this job.
              --format FORMAT     parquet or csv. Default: parquet.
              --history PATH      Read this in place of the history that the model names.
              --inventory PATH    Likewise for the inventory.
              --time-zone ZONE    Where Parquet's timestamps get their day, as in Europe/Berlin. Default: UTC.
              --columns LIST      Pick and rename columns, as in product=Item,name=Warehouse,order=Qty.
              --table orders      Write today's orders as the plan.
              --set NAME=VALUE    Override a parameter. May be repeated.

            The other options are those of the same lateral command, without --product, --resume, --threads and --time-limit.""";

    private static final Set<String> COMMANDS = Set.of("optimize", "backtest", "sweep");
    private static final Set<String> OWN_FLAGS =
            Set.of("--output", "--format", "--history", "--inventory", "--time-zone", "--columns", "--table");
    /** Spark decides what runs where and for how long. */
    private static final Set<String> LOCAL_FLAGS = Set.of("--product", "--threads", "--time-limit");

    static JobArguments parse(List<String> words) {
        List<String> plain = new ArrayList<>();
        Map<String, String> flags = new TreeMap<>();
        Map<String, Double> overrides = new TreeMap<>();
        for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
            String word = rest.next();
            if (!word.startsWith("--")) {
                plain.add(word);
                continue;
            }
            String[] sides = word.split("=", 2);
            if (sides.length == 1 && !rest.hasNext()) {
                throw JobFailure.wrongUsage(word + " needs a value.");
            }
            String value = sides.length == 2 ? sides[1] : rest.next();
            if (sides[0].equals("--set")) {
                override(value, overrides);
            } else if (flags.put(sides[0], value) != null) {
                throw JobFailure.wrongUsage(sides[0] + " is given twice.");
            }
        }
        if (plain.size() != 2 || !flags.containsKey("--output")) {
            throw JobFailure.wrongUsage("The job needs a command, one model, and --output.");
        }
        if (!COMMANDS.contains(plain.get(0))) {
            throw JobFailure.wrongUsage("The job runs optimize, backtest or sweep, but not " + plain.get(0) + ".");
        }
        JobArguments arguments = new JobArguments(plain.get(0), plain.get(1), flags, overrides);
        arguments.check();
        return arguments;
    }

    Request request() {
        Task<?> task = TaskRegistry.task(command).orElseThrow();
        OptionValues values = OptionValues.NONE;
        for (Map.Entry<String, String> given : flags.entrySet()) {
            String flag = given.getKey();
            if (!OWN_FLAGS.contains(flag)) {
                TaskOption<?> option = task.allOptions().stream()
                        .filter(known -> known.usage().flag().equals(flag) && !LOCAL_FLAGS.contains(flag))
                        .findFirst()
                        .orElseThrow(() -> JobFailure.wrongUsage("The job has no option " + flag + "."));
                values = values.withUnchecked(option, read(option.type(), flag, given.getValue()));
            }
        }
        return new Request(task, Path.of(model), overrides, values);
    }

    /** The values with which the model is loaded. */
    Map<String, Double> parameters() {
        Request request = request();
        Map<String, Double> values = new TreeMap<>(overrides);
        values.putAll(request.task().parameters(request.options()));
        return values;
    }

    String output() {
        return flag("--output").orElseThrow();
    }

    boolean writesCsv() {
        return flag("--format").equals(Optional.of("csv"));
    }

    /** Where to read a table in place of the model's own path. */
    Optional<String> pathOf(TableKind kind) {
        return flag("--" + kind.name().toLowerCase(Locale.ROOT));
    }

    Optional<ColumnChoice> columns() {
        return flag("--columns")
                .map(text -> ColumnChoice.parse(text)
                        .orElseThrow(() ->
                                JobFailure.wrongUsage("--columns takes a list such as product=Item,name,order=Qty.")));
    }

    Optional<String> table() {
        return flag("--table");
    }

    Optional<ZoneId> timeZone() {
        try {
            return flag("--time-zone").map(ZoneId::of);
        } catch (DateTimeException e) {
            throw JobFailure.wrongUsage("--time-zone takes a zone such as UTC or Europe/Berlin.");
        }
    }

    private void check() {
        timeZone();
        if (!flag("--format").orElse("parquet").matches("parquet|csv")) {
            throw JobFailure.wrongUsage("--format takes parquet or csv.");
        }
        columns();
        try {
            table().ifPresent(name -> Reports.requireTable(request().task(), name));
        } catch (Rejection unknown) {
            throw JobFailure.wrongUsage(String.valueOf(unknown.getMessage()));
        }
        request().problem().ifPresent(problem -> {
            throw JobFailure.wrongUsage(problem);
        });
    }

    private Optional<String> flag(String name) {
        return Optional.ofNullable(flags.get(name));
    }

    private static void override(String assignment, Map<String, Double> overrides) {
        int equals = assignment.lastIndexOf('=');
        if (equals < 1) {
            throw JobFailure.wrongUsage("--set takes NAME=VALUE, such as fuel=0.15.");
        }
        overrides.put(
                assignment.substring(0, equals), read(ValueType.NUMBER, "--set", assignment.substring(equals + 1)));
    }

    private static <T> T read(ValueType<T> type, String flag, String text) {
        return type.parse(text)
                .orElseThrow(() -> JobFailure.wrongUsage(flag + " takes " + type.expected() + ", not '" + text + "'."));
    }
}
