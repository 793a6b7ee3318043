package lateral.report;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import lateral.report.document.Document;
import lateral.report.internal.HtmlReport;
import lateral.report.internal.TextReport;
import lateral.report.internal.XlsxReport;
import lateral.report.json.DocumentFormat;
import lateral.report.json.Json;
import lateral.report.json.ResultFormat;
import lateral.report.json.Schema;
import lateral.report.page.CsvTable;
import lateral.report.page.DataTable;
import lateral.report.page.OrderPage;
import lateral.report.page.ResultReport;
import lateral.report.page.TaskRegistry;
import lateral.run.OutputFile;
import lateral.run.Result;
import lateral.run.catalogue.CatalogueAnswer;

/** The forms that a result can be written in. Only HTML draws pictures; the others never load AWT. */
public enum Format {
    TEXT,
    JSON,
    CSV,
    HTML,
    XLSX;

    /** The format that a file's extension stands for. */
    public static Optional<Format> ofFile(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return switch (name.substring(name.lastIndexOf('.') + 1)) {
            case "txt" -> Optional.of(TEXT);
            case "json", ResultFile.EXTENSION -> Optional.of(JSON);
            case "csv" -> Optional.of(CSV);
            case "html", "htm" -> Optional.of(HTML);
            case "xlsx" -> Optional.of(XLSX);
            default -> Optional.empty();
        };
    }

    public void write(Result result, OutputStream out) throws IOException {
        switch (this) {
            case TEXT ->
                utf8(out, text -> TextReport.write(ResultReport.of(result).brief(), text));
            case JSON -> utf8(out, text -> Json.write(schemaOf(result), result, text));
            case CSV -> write(Reports.data(result), out);
            case HTML ->
                utf8(out, text -> HtmlReport.write(ResultReport.of(result).whole(), text));
            case XLSX ->
                XlsxReport.write(
                        ResultReport.of(result).whole(),
                        result.answer(CatalogueAnswer.class).map(catalogue -> Reports.data(result)),
                        OrderPage.bySupplier(result).values(),
                        out);
        }
    }

    public void write(Findings findings, OutputStream out) throws IOException {
        switch (this) {
            case TEXT -> utf8(out, text -> text.write(findings.text()));
            case JSON -> utf8(out, text -> Json.write(ResultFormat.findings(), findings, text));
            case CSV -> write(CsvTable.of(findings.diagnostics()).data(), out);
            case HTML -> utf8(out, text -> HtmlReport.write(ResultReport.document(findings), text));
            case XLSX -> XlsxReport.write(ResultReport.document(findings), Optional.empty(), List.of(), out);
        }
    }

    /** A report that has no result behind it, in any format but CSV, which holds only a table. */
    public void write(String command, Document document, OutputStream out) throws IOException {
        switch (this) {
            case TEXT -> utf8(out, text -> TextReport.write(document, text));
            case JSON -> utf8(out, text -> Json.write(DocumentFormat.of(command), document, text));
            case HTML -> utf8(out, text -> HtmlReport.write(document, text));
            case XLSX -> XlsxReport.write(document, Optional.empty(), List.of(), out);
            case CSV -> throw new IllegalStateException("CSV holds only one table.");
        }
    }

    /** Whether a table can be written in it by itself. */
    public boolean isTabular() {
        return this == CSV || this == XLSX;
    }

    /** For a format that {@link #isTabular}. */
    public void write(DataTable table, OutputStream out) throws IOException {
        write(table, Map.of(), out);
    }

    /**
     * The bytes of one table of a result, for a format that {@link #isTabular}. A workbook of orders also has each supplier's.
     *
     * @throws lateral.run.Rejection at once, if there is no such table or column
     */
    public OutputFile.ByteContent table(Result result, Optional<String> name, Optional<ColumnChoice> columns) {
        DataTable data = Reports.data(result, name);
        DataTable wide = columns.map(choice -> choice.widen(data, result)).orElse(data);
        UnaryOperator<DataTable> pick =
                all -> columns.map(choice -> choice.of(all)).orElse(all);
        DataTable chosen = pick.apply(wide);
        Map<String, DataTable> parts = new LinkedHashMap<>();
        if (this == XLSX && name.equals(Optional.of(OrderPage.TABLE))) {
            OrderPage.bySupplier(wide).forEach((supplier, own) -> parts.put(supplier, pick.apply(own)));
        }
        return out -> write(chosen, parts, out);
    }

    private void write(DataTable table, Map<String, DataTable> parts, OutputStream out) throws IOException {
        switch (this) {
            case CSV -> utf8(out, text -> table.writeCsv(text, ','));
            case XLSX -> XlsxReport.write(table, parts, out);
            default -> throw new IllegalStateException(this + " cannot hold a table by itself.");
        }
    }

    /** Replaces the file whole or not at all. The message of an exception is a sentence for the user. */
    public void save(Result result, Path file) throws IOException {
        if (this == JSON) {
            OutputFile.writeText(file, out -> Json.writeFor(file, schemaOf(result), result, out));
        } else {
            OutputFile.write(file, out -> write(result, out));
        }
    }

    private static Schema<Result> schemaOf(Result result) {
        return TaskRegistry.resultSchema(
                        result.request().task().name(),
                        result.answer(CatalogueAnswer.class).isPresent())
                .orElseThrow();
    }

    private static void utf8(OutputStream out, OutputFile.TextContent content) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        content.writeTo(text);
        text.flush();
    }
}
