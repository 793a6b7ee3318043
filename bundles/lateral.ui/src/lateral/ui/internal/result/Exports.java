package lateral.ui.internal.result;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import lateral.report.DocumentFile;
import lateral.report.Format;
import lateral.report.Reports;
import lateral.report.ResultFile;
import lateral.report.document.Document;
import lateral.report.document.Picture;
import lateral.report.document.Table;
import lateral.report.page.DataTable;
import lateral.report.picture.Pictures;
import lateral.report.picture.Theme;
import lateral.run.OutputFile;
import lateral.run.Result;
import lateral.ui.internal.Editors;
import lateral.ui.internal.Workbench;
import lateral.ui.internal.launch.BundleJobs;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;

/**
 * Takes parts of a result out of the workbench. Pictures leave on white, since they end up in documents.
 *
 * @param resultFile what exported files are named after
 * @param chooser asks the user where to save
 */
record Exports(Path resultFile, Chooser chooser) {
    /** Pixels for each point, enough for print. */
    static final int DENSITY = 2;

    @FunctionalInterface
    interface Chooser {
        /** Empty if the user cancels. */
        Optional<Path> choose(Path suggestion, List<String> extensions);
    }

    @FunctionalInterface
    private interface SaveAction {
        void saveTo(Path file) throws IOException;
    }

    static Optional<Path> askUser(Path suggestion, List<String> extensions) {
        FileDialog dialog = new FileDialog(Workbench.shell(), SWT.SAVE);
        dialog.setText("Save As");
        dialog.setOverwrite(true);
        dialog.setFilterPath(suggestion.getParent().toString());
        dialog.setFileName(suggestion.getFileName().toString());
        dialog.setFilterExtensions(
                new String[] {extensions.stream().map("*."::concat).collect(Collectors.joining(";"))});
        return dialog.openDialog().map(Path::of);
    }

    static void toClipboard(Table table) {
        toClipboard(Reports.tabSeparated(table), TextTransfer.getInstance());
    }

    static void toClipboard(Object content, Transfer transfer) {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        try {
            clipboard.setContents(new Object[] {content}, new Transfer[] {transfer});
        } finally {
            clipboard.dispose();
        }
    }

    void table(Table table) {
        save(table.title(), List.of("csv", "xlsx"), file -> Reports.save(table, file));
    }

    void picture(Picture picture, int width, int height) {
        save(picture.title(), List.of("png", "svg"), file -> {
            if (file.toString().toLowerCase(Locale.ROOT).endsWith(".svg")) {
                OutputFile.writeText(file, out -> out.write(Pictures.svg(picture, width, height, Theme.LIGHT)));
            } else {
                OutputFile.write(file, out -> out.write(Pictures.png(picture, width, height, DENSITY, Theme.LIGHT)));
            }
        });
    }

    void orders(DataTable orders) {
        save("orders", List.of("csv", "xlsx"), file -> Reports.saveOrders(orders, file));
    }

    void report(Result result) {
        save(
                "report",
                List.of("html", "xlsx", "txt", "json", ResultFile.EXTENSION),
                file -> Format.ofFile(file).orElse(Format.HTML).save(result, file));
    }

    void workbook(Result result) {
        save("tables", List.of("xlsx"), file -> Format.XLSX.save(result, file));
    }

    void comparison(Document document, String extension) {
        save("comparison", List.of(extension), file -> DocumentFile.save(document, file));
    }

    /** The file's name without its extension. */
    static String stem(Path file) {
        return file.getFileName().toString().replaceFirst("\\.[^.]*$", "");
    }

    /** A title as a part of a file's name. */
    static String words(String title) {
        return title.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]+", "-");
    }

    private void save(String subject, List<String> extensions, SaveAction saving) {
        chooser.choose(
                        resultFile.resolveSibling(stem(resultFile) + "-" + words(subject) + "." + extensions.get(0)),
                        extensions)
                .ifPresent(file -> {
                    ICoreRunnable write = monitor -> {
                        try {
                            saving.saveTo(file);
                            Editors.refresh(file);
                        } catch (IOException e) {
                            Workbench.complain("Cannot Save the File", e.getMessage());
                        }
                    };
                    BundleJobs.create("Saving " + file.getFileName(), write).schedule();
                });
    }
}
