package lateral.tables.internal.stock;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lateral.tables.TableCure;
import lateral.tables.TableProblem.Severity;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.grid.Captions;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.rows.KeyColumn;
import lateral.tables.internal.values.NumberReader;

/** Turns boxes into units where a column of units says how many each holds, and speaks up where it does not. */
final class PackSizes {
    private static final String UNIT = "unit";
    private static final Pattern HEADER = Pattern.compile(
            "(?:order|purchase|stock|base|qty|quantity)?(?:uom|um|unit|unitofmeasure(?:ment)?)(?:code)?|.*einheit|me|unité|unidad|unità|eenheid");
    private static final Pattern PIECE = Pattern.compile(
            "(?iu)(?:ea|each|pc|pcs|pce|pieces?|u|un|units?|items?|singles?|st|stk|stück|pièces?|unités?|uds?|unidad(?:es)?|pz|stuks?)\\.?|");
    private static final String PACK =
            "(?:box(?:es)?|bx|cases?|cs|cartons?|ctn|packs?|pk|pallets?|pal|crates?|trays?|bags?|bundles?|sets?|karton|kiste|palette|ve|caisse|boîte|caja)";
    private static final Pattern SIZED = Pattern.compile("(?iu)" + PACK
            + "[ (/_-]*(?:of|de|à|zu|x)? ?([1-9]\\d{0,4}) ?(?:pcs|units|ea|stk)?\\)?|([1-9]\\d{0,4})(?:er)?[ /-]?(?:per )?"
            + PACK);
    private static final Pattern UNSIZED = Pattern.compile("(?iu)" + PACK);
    private static final Pattern DOZEN = Pattern.compile("(?iu)dozens?|doz|dz|dutzend");

    private final InputTable table;
    private final Map<String, Double> sizes = new HashMap<>();
    private final Optional<Integer> column;

    PackSizes(ExportRows export) {
        table = export.table();
        column = export.column(UNIT, other -> {
            List<String> sample = table.sample(other);
            return sample.stream().noneMatch(NumberReader::isNumber)
                    && (HEADER.matcher(Captions.key(table.header(other))).matches()
                            || !sample.isEmpty()
                                    && sample.stream().anyMatch(PIECE.asMatchPredicate())
                                    && sample.stream()
                                            .allMatch(text -> size(text).isPresent()
                                                    || UNSIZED.matcher(text).matches()));
        });
        column.ifPresent(found -> read(export, found));
    }

    private static OptionalDouble size(String unit) {
        Matcher sized = SIZED.matcher(unit);
        if (sized.matches()) {
            return OptionalDouble.of(Double.parseDouble(sized.group(sized.group(1) == null ? 2 : 1)));
        }
        return PIECE.matcher(unit).matches()
                ? OptionalDouble.of(1)
                : DOZEN.matcher(unit).matches() ? OptionalDouble.of(12) : OptionalDouble.empty();
    }

    private void read(ExportRows export, int found) {
        KeyColumn units = KeyColumn.of(table, export.rows(), List.of(found));
        boolean named = export.isNamed(UNIT);
        // In a catalogue, one product may be sold by the piece and the next by the kilogram or the box.
        boolean mixed = units.labels().stream()
                        .filter(unit -> !unit.isEmpty())
                        .map(unit -> PIECE.matcher(unit).matches() ? "" : unit.toLowerCase(Locale.ROOT))
                        .distinct()
                        .count()
                > 1;
        NumberReader numbers = new NumberReader(table, export.rows(), List.of(found));
        for (int label = 0; label < units.size(); label++) {
            String unit = units.labels().get(label);
            int row = units.firstRows()[label];
            OptionalDouble size =
                    named && NumberReader.isNumber(unit) ? OptionalDouble.of(numbers.read(row, found)) : size(unit);
            if (size.isPresent() && size.getAsDouble() > 0 && (named || mixed)) {
                sizes.put(unit, size.getAsDouble());
            }
            if (named
                    ? !sizes.containsKey(unit)
                    : !PIECE.matcher(unit).matches()
                            && (mixed
                                    || size.isPresent()
                                    || UNSIZED.matcher(unit).matches())) {
                report(
                        row,
                        found,
                        named,
                        size,
                        mixed || table.textsInFile(found).anyMatch(PIECE.asMatchPredicate()) || size.isPresent());
            }
        }
    }

    private void report(int row, int found, boolean named, OptionalDouble size, boolean doubtful) {
        TableCure convert = TableCure.option(UNIT, table.header(found));
        TableCure asTheyAre = TableCure.option(ExportRows.SUMMED, table.header(found));
        String cell = table.describe(row, found);
        String message;
        if (size.isEmpty() || named) {
            message = cell + " does not say how many units it holds" + (named ? "." : ", so each counts as one.")
                    + " Write it as 'Box of 12', or name a column with that number: (unit: \"…\").";
        } else {
            message = "Each " + cell + " counts as "
                    + (sizes.containsKey(table.text(row, found)) ? "" : "one unit, not as ")
                    + NumberReader.plain(size.getAsDouble())
                    + " units. If the demand is in single units, add the option " + convert + ".";
        }
        table.problems()
                .add(
                        TableCode.TABLE_UNIT,
                        named ? Severity.ERROR : doubtful ? Severity.WARNING : Severity.INFO,
                        Optional.of(table.position(row, found)),
                        () -> named
                                ? message
                                : message + " To take the quantities as they stand, add the option " + asTheyAre + ".",
                        named ? List.of() : size.isPresent() ? List.of(convert, asTheyAre) : List.of());
    }

    /** The units in one of what a row counts. */
    double of(int row) {
        return column.map(found -> sizes.getOrDefault(table.text(row, found), 1.0))
                .orElse(1.0);
    }
}
