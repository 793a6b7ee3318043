package lateral.tables.internal.files;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import lateral.tables.TableFile;
import lateral.tables.internal.Problems;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.TableRefusal;
import lateral.tables.internal.Wildcards;
import lateral.tables.internal.Words;
import lateral.tables.internal.grid.Grid;
import lateral.tables.internal.grid.Vocabulary;

/** Opens a file in the format that its first bytes show, and picks the sheets that are meant. */
record GridFile(FileContent content, TableFile file, Vocabulary vocabulary, Problems problems) {
    static final String SAVE_AGAIN = "Open it in a spreadsheet program and save it as .xlsx or CSV.";

    private static final int USUAL_PACKING = 10;
    private static final Pattern TEXT_MEMBER = Pattern.compile("(?i)(?!__MACOSX/).*\\.(csv|tsv|tab|txt|dat|psv)");

    /** @param sheet empty for a plain text file */
    record SheetGrid(String sheet, Grid grid) {}

    List<SheetGrid> read() {
        try {
            if (content.isArchive()) {
                return readArchive();
            }
            if (file.sheet().isPresent()) {
                throw new TableRefusal(
                        TableCode.TABLE_SHEET,
                        "The file is not a workbook, so it has no sheet "
                                + Words.quote(file.sheet().get()) + ". Leave the sheet out.");
            }
            return List.of(new SheetGrid("", readText(content.text(), problems)));
        } catch (IOException failure) {
            throw FileContent.unreadable(content.path(), failure);
        }
    }

    private Grid readText(Survey.Bytes bytes, Problems listener) throws IOException {
        int size = Survey.checkText(bytes, listener);
        return new CsvFile(bytes, file, vocabulary, listener).all(size, listener);
    }

    private List<SheetGrid> readArchive() throws IOException {
        try (Archive archive = content.opener().open()) {
            boolean workbook = XlsxBook.isWorkbook(archive);
            List<SheetSource> all = sheets(archive);
            List<SheetGrid> parts = new ArrayList<>();
            for (SheetSource sheet : new SheetChoice(all, vocabulary, problems).choose(file.sheet())) {
                Grid grid = sheet.reader().read(Integer.MAX_VALUE, problems);
                if (!workbook && all.size() > 1) {
                    grid.relocate(sheet.name());
                }
                parts.add(new SheetGrid(sheet.name(), grid));
            }
            return parts;
        }
    }

    /** Every visible sheet that is a table, if the file has more than one. */
    List<SheetGrid> readIfSeveral() {
        List<SheetGrid> parts = new ArrayList<>();
        try {
            if (!content.isArchive()) {
                return parts;
            }
            try (Archive archive = content.opener().open()) {
                List<SheetSource> visible =
                        sheets(archive).stream().filter(SheetSource::visible).toList();
                for (SheetSource sheet : visible.size() > 1 ? visible : List.<SheetSource>of()) {
                    readIfTable(sheet).ifPresent(grid -> parts.add(new SheetGrid(sheet.name(), grid)));
                }
            }
            return parts;
        } catch (IOException failure) {
            throw FileContent.unreadable(content.path(), failure);
        }
    }

    /** A read-me file need not be CSV. A table with a fault is refused, so that no other is taken in its place. */
    private Optional<Grid> readIfTable(SheetSource sheet) throws IOException {
        try {
            return Optional.of(sheet.reader().read(Integer.MAX_VALUE, problems));
        } catch (TableRefusal refusal) {
            if (sheet.name().toLowerCase(Locale.ROOT).endsWith(".txt")) {
                return Optional.empty();
            }
            throw refusal;
        }
    }

    private List<SheetSource> sheets(Archive archive) throws IOException {
        if (!XlsxBook.isWorkbook(archive)) {
            return textMembers(archive);
        }
        Survey.checkWorkbook(archive, content.size(), problems);
        return XlsxBook.sheets(archive, problems);
    }

    private List<SheetSource> textMembers(Archive archive) {
        List<SheetSource> members = archive.parts().keySet().stream()
                .filter(TEXT_MEMBER.asMatchPredicate())
                .sorted(Wildcards.NATURAL_ORDER)
                .map(name -> new SheetSource(
                        name, true, (rows, listener) -> readText(archive.parts().get(name), listener)))
                .toList();
        if (members.isEmpty()) {
            throw new TableRefusal(
                    TableCode.TABLE_FORMAT,
                    "The file is neither an .xlsx workbook nor an archive of CSV files. If it is a .zip, unpack it."
                            + " If it is another workbook, such as .ods or .xlsb, save it as .xlsx or CSV.");
        }
        return members;
    }

    /** Roughly how many bytes of text the file holds; negative unless it is one text, packed or not. */
    long textSize() {
        try {
            return content.isArchive() && onlyMember().isEmpty()
                    ? -1
                    : content.size() * (content.isPacked() ? USUAL_PACKING : 1);
        } catch (IOException failure) {
            throw FileContent.unreadable(content.path(), failure);
        }
    }

    private Optional<String> onlyMember() throws IOException {
        try (Archive archive = content.opener().open()) {
            List<SheetSource> members = XlsxBook.isWorkbook(archive) ? List.of() : textMembers(archive);
            return members.size() == 1 ? Optional.of(members.get(0).name()) : Optional.empty();
        }
    }

    /** For a file that has a {@link #textSize}. */
    CsvFile openText() throws IOException {
        return new CsvFile(content.isArchive() ? this::openOnlyMember : content.text(), file, vocabulary, problems);
    }

    private InputStream openOnlyMember() throws IOException {
        String name = onlyMember().orElseThrow(EOFException::new);
        Archive archive = content.opener().open();
        return new FilterInputStream(archive.parts().get(name).open()) {
            @Override
            public void close() throws IOException {
                archive.close();
            }
        };
    }
}
