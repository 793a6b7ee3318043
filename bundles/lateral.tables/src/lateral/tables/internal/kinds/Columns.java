package lateral.tables.internal.kinds;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lateral.tables.Names;
import lateral.tables.TableCure;
import lateral.tables.TableFile;
import lateral.tables.TableProblem.Severity;
import lateral.tables.TimeSpan;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.TableRefusal;
import lateral.tables.internal.Words;
import lateral.tables.internal.grid.Captions;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.grid.Vocabulary;

/** Finds the known columns of a table by their headers, in any order and spelling. */
public final class Columns {
    /** The columns that name warehouses or periods, and so may have several parts. */
    private static final Set<String> KEYS = Set.of("name", "warehouse", "from", "to", "period");

    /** A stock that is a target or a sum of money is no misspelling of the stock on hand. */
    private static final Pattern OTHER_STOCK = Pattern.compile(
            "stock(?:out|value|level|turn)|(?:safety|min|minimum|max|maximum|target|reorder|outof)stock");

    /** Parts of a header that make it likely to be a known column under another name. */
    private static final Map<String, Pattern> HINTS = Map.of(
            "capacity",
            Pattern.compile("(?:m[aá]x|höchst).*(?:stock|level|qty|quantity|units|bestand|menge)|capac|kapazit"),
            "shortage",
            Pattern.compile("(?:stockout|outofstock|lostsale|backorder|penalty).*cost|fehlmenge|rupture"),
            "holding",
            Pattern.compile("carrying|lagerkost|stockage"),
            "leadtime",
            Pattern.compile("lieferzeit|délai|plazo"),
            "fillrate",
            Pattern.compile("service(?:level|grad|target)"));

    private final InputTable table;
    private final List<Heading> headings;
    private final List<String> keys;
    private final Map<Heading, List<Integer>> found = new HashMap<>();
    private final Set<Integer> passedOver = new HashSet<>();

    /** A column that the model names for one heading stands for no other. */
    public Columns(InputTable table, List<Heading> headings, TableFile file) {
        this.table = table;
        this.headings = headings;
        keys = table.headers().stream().map(Heading::keyOf).toList();
        for (Heading heading : headings) {
            List<Integer> named = file.columns(heading.name()).stream()
                    .map(header -> named(table, header))
                    .toList();
            if (named.size() > 1 && !KEYS.contains(heading.name())) {
                throw table.badHeader(
                        "The model names several columns for " + Words.quote(heading.name()) + ".", "Name one.");
            }
            if (!named.isEmpty()) {
                found.put(heading, named);
            }
        }
        file.columns("summed").forEach(header -> passedOver.add(named(table, header)));
        Set<Integer> taken = new HashSet<>(used());
        taken.addAll(passedOver);
        file.clauses().where().forEach(filter -> find(table, filter.column()).ifPresent(passedOver::add));
        for (Heading heading : headings) {
            List<Integer> inherited = ofHistory(table, file, heading.historyKey());
            boolean ownWord = heading.name().equals(heading.historyKey()) && keys.contains(heading.name());
            if (!inherited.isEmpty() && !ownWord && Collections.disjoint(inherited, taken)) {
                found.putIfAbsent(heading, inherited);
            }

            heading.keys().stream()
                    .flatMap(key -> withKey(table, keys, key).stream())
                    .filter(column -> !taken.contains(column))
                    .findFirst()
                    .ifPresent(column -> found.putIfAbsent(heading, List.of(column)));
        }
        found.forEach((heading, columns) -> table.problems().witness().uses(table, columns, heading.name()));
    }

    /** The columns that the history names with an option; none unless this table has them all. */
    public static List<Integer> ofHistory(InputTable table, TableFile file, String option) {
        List<String> headers = file.clauses().key(option);
        List<Integer> columns =
                headers.stream().flatMap(header -> find(table, header).stream()).toList();
        return columns.size() == headers.size() ? columns : List.of();
    }

    private static Optional<Integer> withKey(InputTable table, List<String> keys, String key) {
        if (keys.indexOf(key) != keys.lastIndexOf(key)) {
            throw twice(table, keys.indexOf(key), keys.lastIndexOf(key));
        }
        return Optional.of(keys.indexOf(key)).filter(column -> column >= 0);
    }

    private Set<Integer> used() {
        return found.values().stream().flatMap(List::stream).collect(Collectors.toSet());
    }

    public static Vocabulary vocabulary(List<Heading> headings, TableFile file) {
        return vocabulary(
                headings.stream().map(heading -> heading.namedIn(file)).toList());
    }

    public static Vocabulary vocabulary(List<Heading> headings) {
        return row -> {
            Set<String> present = row.stream().map(Heading::keyOf).collect(Collectors.toSet());
            return (int) headings.stream()
                    .filter(heading -> heading.keys().stream().anyMatch(present::contains))
                    .count();
        };
    }

    /** The column that the model names. A header that is spelled just so beats one that differs in case or punctuation. */
    public static Optional<Integer> find(InputTable table, String header) {
        int exact = table.headers().indexOf(header);

        return exact >= 0 && exact == table.headers().lastIndexOf(header)
                ? Optional.of(exact)
                : withKey(table, table.headers().stream().map(Captions::key).toList(), Captions.key(header));
    }

    public static int named(InputTable table, String header) {
        return find(table, header)
                .orElseThrow(() -> table.badHeader(
                        "The table has no column " + Words.quote(header) + ".",
                        "Name one of these in the model." + Words.suggest(new Names(table.headers()).nearest(header))));
    }

    public static TableRefusal twice(InputTable table, int first, int second) {
        return new TableRefusal(
                TableCode.TABLE_DUPLICATE,
                table.headerPosition(second),
                "The column " + Words.quote(table.header(second)) + " comes twice, at " + table.headerPosition(first)
                        + " and at " + table.headerPosition(second) + ". Remove or rename one.");
    }

    public Optional<Integer> find(Heading heading) {
        return Optional.ofNullable(found.get(heading)).map(columns -> columns.get(0));
    }

    /** All the columns of a name that has several parts. */
    public List<Integer> requireKey(Heading heading) {
        require(heading);
        return found.get(heading);
    }

    public int require(Heading heading) {
        String name = Words.quote(heading.name());
        return find(heading)
                .orElseThrow(() -> table.badHeader(
                        "The table has no column " + name + ".",
                        unused().filter(column -> resembles(column, heading))
                                .mapToObj(column ->
                                        "If " + Words.quote(table.header(column)) + " is meant, call it " + name + ".")
                                .findFirst()
                                .orElse("Add the column, or name the one that is meant in the model: (" + heading.name()
                                        + ": \"…\").")));
    }

    /** Where columns are optional, a misspelt one would otherwise give way to a default unnoticed. */
    void reportUnused() {
        unused().forEach(column -> {
            String passed = notUsed(column);
            Optional<Heading> meant = meant(column);
            if (meant.isPresent()) {
                table.problems()
                        .warning(
                                TableCode.TABLE_EXTRA_COLUMN,
                                table.headerPosition(column),
                                () -> passed + advice(column, meant.get()));
            } else {
                table.problems().note(TableCode.TABLE_EXTRA_COLUMN, table.headerPosition(column), () -> passed);
            }
        });
    }

    /** Tells of the unused columns that look like a heading which is not being read. */
    void passOver(Heading heading, Severity severity, IntFunction<String> advice) {
        passOver(heading, severity, advice, column -> resembles(column, heading));
    }

    /** Offers the option for an unused column that has one of a heading's headers. */
    void offer(Heading heading, Severity severity) {
        passOver(
                heading,
                severity,
                column -> optionAdvice(column, heading),
                column -> heading.keys().contains(keys.get(column)));
    }

    void passOver(Heading heading, Severity severity, IntFunction<String> advice, IntPredicate isAlike) {
        // A column that may be a misspelling of one that is read gets that warning instead.
        int[] alike = unused().filter(
                        column -> isAlike.test(column) && meant(column).isEmpty())
                .toArray();
        for (int column : alike) {
            passedOver.add(column);
            table.problems()
                    .add(
                            TableCode.TABLE_EXTRA_COLUMN,
                            severity,
                            Optional.of(table.headerPosition(column)),
                            () -> notUsed(column) + advice.apply(column),
                            List.of(TableCure.option(heading.name(), table.header(column))));
        }
    }

    /** Leaves a column to the caller, so that it is not reported as unused. */
    void claim(List<Integer> columns) {
        passedOver.addAll(columns);
    }

    String optionAdvice(int column, Heading heading) {
        return " If it holds " + Words.quote(heading.name())
                + (heading.name().equals("leadtime")
                                && TimeSpan.in(table.header(column)).isPresent()
                        ? ""
                        : " as the model counts it")
                + ", say so: (" + heading.name() + ": " + Words.literal(table.header(column)) + ").";
    }

    private String notUsed(int column) {
        return "The column " + Words.quote(table.header(column)) + " is not used.";
    }

    private Optional<Heading> meant(int column) {
        return headings.stream()
                .filter(heading -> !found.containsKey(heading) && resembles(column, heading))
                .findFirst();
    }

    /** A header that merely contains a known word may mean something else, so renaming it is not suggested. */
    private String advice(int column, Heading heading) {
        return isMisspelt(column, heading) ? Words.suggest(Optional.of(heading.name())) : optionAdvice(column, heading);
    }

    /** The columns that no heading, option or filter has a use for. */
    public IntStream unused() {
        Set<Integer> used = new HashSet<>(used());
        used.addAll(passedOver);
        return IntStream.range(0, keys.size())
                .filter(column -> !keys.get(column).isEmpty() && !used.contains(column) && !table.isOrigin(column));
    }

    private boolean resembles(int column, Heading heading) {
        String key = keys.get(column);
        return isMisspelt(column, heading)
                || HINTS.containsKey(heading.name())
                        && HINTS.get(heading.name()).matcher(key).find()
                || heading.name().length() > 2
                        && key.contains(heading.keys().get(0))
                        && !OTHER_STOCK.matcher(key).find();
    }

    private boolean isMisspelt(int column, Heading heading) {
        // Short words such as "lat" are a slip away from many others, and so are "min stock" and "max stock".
        String key = keys.get(column);
        return !OTHER_STOCK.matcher(key).find()
                && new Names(heading.keys().stream()
                                .filter(known ->
                                        known.length() > 3 || known.equals(heading.name()) && !known.equals("sd"))
                                .toList())
                        .nearest(key)
                        .isPresent();
    }
}
