package lateral.ui.internal.result;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.stream.Collectors;
import lateral.report.Reports;
import lateral.report.ResultFile;
import lateral.report.document.Document;
import lateral.report.page.ProductReport;
import lateral.run.Result;
import lateral.ui.internal.launch.KeptRuns;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What a result file held when it was last looked at. Taking one reads files, so keep it off the UI thread.
 *
 * @param stamp tells one writing of the file from the next
 * @param changed the model and the tables that are no longer what the run read
 *
 */
record Snapshot(Path file, String stamp, Result result, Document document, List<Path> changed) {

    /** Parses the file only if it was written since the earlier snapshot. */
    static Snapshot take(Path file, @Nullable Snapshot earlier) throws IOException {
        String stamp = stampOf(file);
        if (earlier != null && earlier.stamp.equals(stamp)) {
            return new Snapshot(
                    file,
                    stamp,
                    earlier.result,
                    earlier.document,
                    earlier.result.model().changedFiles());
        }
        Result result = ResultFile.read(file);
        return new Snapshot(
                file,
                stamp,
                result,
                ProductReport.withTotalsAboveList(Reports.document(result)),
                result.model().changedFiles());
    }

    /** Empty for the latest result while it is up to date. */
    String warning() {
        Path home = KeptRuns.home(file);
        String kept = home.equals(file) ? "" : "This is a kept run, and not the result in " + home.getFileName() + ". ";
        if (changed.isEmpty()) {
            return kept.strip();
        }
        String names =
                changed.stream().map(input -> input.getFileName().toString()).collect(Collectors.joining(", "));
        return kept + "Out of date: " + names + (changed.size() == 1 ? " has" : " have")
                + " changed since this run. Run Again gives today's answer.";
    }

    private static String stampOf(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return attributes.lastModifiedTime() + " " + attributes.size() + " " + attributes.fileKey();
        } catch (IOException unreadable) {
            return "";
        }
    }
}
