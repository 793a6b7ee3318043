package lateral.report;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import lateral.report.internal.Csv;
import lateral.report.internal.Documents;
import lateral.report.internal.HtmlReport;
import lateral.report.internal.Json;
import lateral.report.internal.TextReport;
import lateral.run.OutputFile;
import lateral.run.Result;

/** The forms that a result can be written in. Only HTML draws pictures; the others never load AWT. */
public enum Format {
    TEXT,
    JSON,
    CSV,
    HTML;

    /** The format that a file's extension stands for. */
    public static Optional<Format> ofFile(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return switch (name.substring(name.lastIndexOf('.') + 1)) {
            case "txt" -> Optional.of(TEXT);
            case "json", ResultFile.EXTENSION -> Optional.of(JSON);
            case "csv" -> Optional.of(CSV);
            case "html", "htm" -> Optional.of(HTML);
            default -> Optional.empty();
        };
    }

    public void write(Result result, Writer out) throws IOException {
        switch (this) {
            case TEXT -> TextReport.write(Documents.answer(result), out);
            case JSON -> Json.write(result, out);
            case CSV -> Csv.write(result, out);
            case HTML -> HtmlReport.write(Documents.whole(result), out);
        }
    }

    public void write(Findings findings, Writer out) throws IOException {
        switch (this) {
            case TEXT -> TextReport.write(findings.diagnostics(), out);
            case JSON -> Json.write(findings, out);
            case CSV -> Csv.write(findings.diagnostics(), out);
            case HTML -> HtmlReport.write(Documents.of(findings), out);
        }
    }

    /** Replaces the file whole or not at all. The message of an exception is a sentence for the user. */
    public void save(Result result, Path file) throws IOException {
        OutputFile.writeText(file, this == JSON ? out -> Json.writeFor(file, result, out) : out -> write(result, out));
    }
}
