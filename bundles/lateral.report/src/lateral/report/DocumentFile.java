package lateral.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import lateral.report.document.Document;
import lateral.report.internal.HtmlReport;
import lateral.report.internal.TextReport;
import lateral.report.internal.XlsxReport;
import lateral.run.OutputFile;

/** Saves a document that is not the report on one result, such as a comparison. */
public final class DocumentFile {
    private DocumentFile() {}

    /** As a workbook or as text if the file's name says so, and otherwise as HTML. */
    public static void save(Document document, Path file) throws IOException {
        switch (Format.ofFile(file).orElse(Format.HTML)) {
            case XLSX -> OutputFile.write(file, out -> XlsxReport.write(document, Optional.empty(), List.of(), out));
            case TEXT -> OutputFile.writeText(file, out -> TextReport.write(document, out));
            default -> OutputFile.writeText(file, out -> HtmlReport.write(document, out));
        }
    }
}
