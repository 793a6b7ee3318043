package lateral.tables;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Ways to save a table that leave its meaning as it is. */
enum Form {
    CLEAN(text(text -> text)),
    MARKED_UTF_8(encoded("\uFEFF", UTF_8)),
    MARKED_UTF_16(encoded("\uFEFF", UTF_16LE)),
    MARKED_UTF_16_BIG_ENDIAN(encoded("\uFEFF", UTF_16BE)),
    MARKED_UTF_32(encoded("\uFEFF", Charset.forName("UTF-32LE"))),
    BARE_UTF_16(encoded("", UTF_16LE)),
    BARE_UTF_16_BIG_ENDIAN(encoded("", UTF_16BE)),
    WINDOWS_1252(encoded("", Charset.forName("windows-1252"))),
    WINDOWS_LINE_ENDS(text(text -> text.replace("\n", "\r\n"))),
    OLD_MAC_LINE_ENDS(text(text -> text.replace('\n', '\r'))),
    MIXED_LINE_ENDS(text(text -> text.replaceFirst("\n", "\r\n"))),
    NO_LAST_LINE_END(text(String::strip)),
    SEMICOLONS(text(text -> text.replace(',', ';'))),
    TABS(text(text -> text.replace(',', '\t'))),
    BARS(text(text -> text.replace(',', '|'))),
    MARKDOWN(text(
            text -> text.replaceFirst("\n", "\n---,---\n").replace(',', '|').replaceAll("(?m)^.+", "|$0|"))),
    STATED_SEPARATOR(text(text -> "sep=^\r\n" + text.replace(',', '^'))),
    STRAY_SPACES(text(text -> text.replace(",", "\u00A0 , "))),
    SEPARATOR_ENDS_EVERY_ROW(text(text -> text.replace("\n", ",\n"))),
    SEPARATOR_ENDS_DATA_ROWS(text(text -> text.replace("\n", ",\n").replaceFirst(",\n", "\n"))),
    EMPTY_ROWS(text(text -> "\n" + text.replace("\n", "\n  \n,,\n"))),
    TITLE(text(text -> "Stock; north, 2024\nExported:,2024-03-01\n\n" + text)),
    TITLE_NAMING_A_WAREHOUSE(text(text -> "Berlin\n" + text)),
    COMMENTS(text(text -> "```csv\n" + text + "# checked, twice\n```\n")),
    DECOMPOSED_ACCENTS(text(text -> Normalizer.normalize(text, Normalizer.Form.NFD))),
    ALL_QUOTED(cells(",", cell -> '"' + cell + '"')),
    GUARDED_AS_TEXT(cells(";", cell -> "=\"" + cell + '"')),
    DECIMAL_COMMAS(numbers(";", "0.##", Locale.GERMANY)),
    QUOTED_DECIMAL_COMMAS(numbers(",", "\"0.##\"", Locale.GERMANY)),
    THOUSANDS_POINTS(numbers(";", "#,##0.##", Locale.GERMANY)),
    THOUSANDS_COMMAS(numbers(",", "\"#,##0.##\"", Locale.US)),
    THOUSANDS_SPACES(numbers(";", "#,##0.##", Locale.FRANCE)),
    THOUSANDS_APOSTROPHES(numbers(";", "#,##0.##", Locale.forLanguageTag("de-CH"))),
    EUROS(numbers(";", "#,##0.00\u00A0€", Locale.GERMANY)),
    DOLLARS(numbers("\t", "$#,##0.00", Locale.US)),
    EXPONENTS(numbers(",", "0.#####E0", Locale.US)),
    HEADERS_IN_CAPITALS(rows(rows -> rows.get(0).replaceAll(header -> header.toUpperCase(Locale.ROOT)))),
    UNITS_IN_HEADERS(rows(rows -> rows.get(0).replaceAll(header -> header + " (pcs)"))),
    ROW_OF_UNITS(rows(rows -> rows.add(1, labelled("", "pcs", rows)))),
    COLUMNS_REVERSED(rows(rows -> rows.forEach(Collections::reverse))),
    EXTRA_COLUMN(rows(rows -> rows.forEach(row -> row.add(1, row == rows.get(0) ? "remark" : "\"new; see\nplan\"")))),
    REPEATED_HEADER(rows(rows -> rows.add(2, rows.get(0)))),
    TOTALS_ROW(rows(rows -> rows.add(labelled("Total", "99", rows)))),
    SUBTOTALS_ROW(rows(rows -> rows.add(2, labelled("Summe:", "99", rows)))),
    WORKBOOK(rows -> Workbook.of(rows).bytes());

    private final Function<List<List<String>>, byte[]> writer;

    Form(Function<List<List<String>>, byte[]> writer) {
        this.writer = writer;
    }

    byte[] save(TableSample kind) {
        return writer.apply(kind.rows());
    }

    static String join(List<List<String>> rows, String separator) {
        return rows.stream().map(row -> String.join(separator, row) + "\n").collect(Collectors.joining());
    }

    private static Function<List<List<String>>, byte[]> text(UnaryOperator<String> change) {
        return rows -> change.apply(join(rows, ",")).getBytes(UTF_8);
    }

    private static Function<List<List<String>>, byte[]> encoded(String mark, Charset charset) {
        return rows -> (mark + join(rows, ",")).getBytes(charset);
    }

    private static Function<List<List<String>>, byte[]> rows(Consumer<List<List<String>>> change) {
        return rows -> {
            change.accept(rows);
            return join(rows, ",").getBytes(UTF_8);
        };
    }

    private static Function<List<List<String>>, byte[]> cells(String separator, UnaryOperator<String> change) {
        return rows -> {
            rows.forEach(row -> row.replaceAll(change));
            return join(rows, separator).getBytes(UTF_8);
        };
    }

    private static Function<List<List<String>>, byte[]> numbers(String separator, String pattern, Locale locale) {
        DecimalFormat format = new DecimalFormat(pattern, DecimalFormatSymbols.getInstance(locale));
        return cells(separator, cell -> cell.matches("[\\d.]+") ? format.format(Double.parseDouble(cell)) : cell);
    }

    private static List<String> labelled(String label, String value, List<List<String>> rows) {
        List<String> row = new ArrayList<>(Collections.nCopies(rows.get(0).size(), value));
        row.set(0, label);
        return row;
    }
}
