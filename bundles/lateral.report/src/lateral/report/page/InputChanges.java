package lateral.report.page;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import lateral.report.document.Block;
import lateral.report.document.Note;
import lateral.report.document.Note.Tone;
import lateral.report.internal.Numbers;
import lateral.report.json.ResultFormat;
import lateral.run.ForecastSummary;
import lateral.run.InputFile;
import lateral.run.Request;
import lateral.run.Result;
import lateral.run.catalogue.CatalogueAnswer;
import lateral.run.option.CommonOptions;
import lateral.run.option.FormField;
import lateral.run.option.SweepRange;
import lateral.run.option.TaskOption;

/** What differed between two runs: the question, the parameters and the files. */
record InputChanges(Result first, Result second) {
    private static final String PARAMETER = "Parameter ";
    private static final String NOT_READ = "not read";
    /** Nobody reads more of a table that was replaced. */
    private static final int MOST_LINES = 200;

    record InputChange(String input, String first, String second) {}

    Block block(LineChanges lines) {
        List<InputChange> changes = changes(lines);
        return changes.isEmpty()
                ? new Note(Tone.PLAIN, "Both runs asked the same question of the same model and data.")
                : new TableBuilder<>("What differed in the inputs", changes)
                        .text("Input", InputChange::input)
                        .text(ResultComparison.FIRST, InputChange::first)
                        .text(ResultComparison.SECOND, InputChange::second)
                        .build();
    }

    List<InputChange> changes(LineChanges lines) {
        List<InputChange> changes = new ArrayList<>();
        Map<String, String> before = facts(first);
        Map<String, String> after = facts(second);
        Stream.concat(before.keySet().stream(), after.keySet().stream())
                .distinct()
                .map(input -> new InputChange(input, valueOf(input, before), valueOf(input, after)))
                .filter(change -> !change.first.equals(change.second))
                .forEach(changes::add);

        List<InputFile> unmatched = new ArrayList<>(second.model().inputs());
        for (InputFile file : first.model().inputs()) {
            Optional<InputFile> other = counterpart(file, unmatched);
            other.ifPresent(unmatched::remove);
            if (other.isEmpty()) {
                changes.add(new InputChange(name(file.file()), "read", NOT_READ));
            } else if (!other.get().sha256().equals(file.sha256())) {
                changes.addAll(edits(file, other.get(), lines));
            }
        }
        unmatched.forEach(file -> changes.add(new InputChange(name(file.file()), NOT_READ, "read")));
        return changes;
    }

    /** The model goes with the model, and a table with one of its path or else of its name. */
    private Optional<InputFile> counterpart(InputFile file, List<InputFile> others) {
        if (file.equals(first.model().inputs().get(0))) {
            return others.stream().findFirst();
        }
        return Stream.<Predicate<Path>>of(
                        file.file()::equals, path -> name(path).equals(name(file.file())))
                .flatMap(fits -> others.stream().filter(other -> fits.test(other.file())))
                .findFirst();
    }

    private static List<InputChange> edits(InputFile before, InputFile after, LineChanges lines) {
        String name = name(after.file());
        List<LineChanges.ChangedLine> changed = lines.between(before, after).orElse(List.of());
        if (changed.isEmpty()) {
            return List.of(new InputChange("Content of " + name, version(before), version(after)));
        }
        List<InputChange> edits = new ArrayList<>();
        changed.stream()
                .limit(MOST_LINES)
                .forEach(line -> edits.add(new InputChange(
                        name + ", line " + line.line(),
                        line.first().strip(),
                        line.second().strip())));
        if (changed.size() > MOST_LINES) {
            edits.add(new InputChange(name + ", " + Numbers.count(changed.size() - MOST_LINES, "more line"), "", ""));
        }
        return edits;
    }

    private static String version(InputFile file) {
        return "fingerprint "
                + file.sha256().substring(0, Math.min(8, file.sha256().length()));
    }

    /** The number of threads is left out, as it never changes an answer. */
    private static Map<String, String> facts(Result result) {
        Request request = result.request();
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Task", request.task().menu().label());
        facts.put("Model", name(request.model()));
        request.overrides().forEach((name, value) -> facts.put(PARAMETER + name, Numbers.exact(value)));
        for (TaskOption<?> option : request.task().allOptions()) {
            if (option != CommonOptions.THREADS) {
                request.options().find(option).ifPresent(value -> facts.put(title(option), text(value)));
            }
        }
        facts.put("Horizon", ResultFormat.horizon(result.model().horizon()));
        result.model().historySummary().ifPresent(line -> facts.put("History", line));
        result.model()
                .forecast()
                .map(ForecastSummary::period)
                .or(() -> result.answer(CatalogueAnswer.class)
                        .flatMap(all -> all.finished().get(0).forecastPeriod()))
                .ifPresent(period -> facts.put("Forecast for", period));
        return facts;
    }

    private static String valueOf(String input, Map<String, String> facts) {
        return facts.getOrDefault(input, input.startsWith(PARAMETER) ? "as in the model" : "none");
    }

    private static String title(TaskOption<?> option) {
        List<FormField> fields = option.form().fields();
        return fields.size() == 1
                ? fields.get(0).title()
                : "Option " + option.usage().flag();
    }

    private static String text(Object value) {
        if (value instanceof SweepRange range) {
            return range.parameter() + " from " + text(range.from()) + " to " + text(range.to()) + " by "
                    + text(range.step());
        }
        if (value instanceof Boolean flag) {
            return flag ? "yes" : "no";
        }
        return value instanceof Double number
                ? Numbers.exact(number)
                : value instanceof Path file ? name(file) : value.toString();
    }

    /** Files go by their names alone, as in every report. */
    private static String name(Path file) {
        return String.valueOf(file.getFileName());
    }
}
