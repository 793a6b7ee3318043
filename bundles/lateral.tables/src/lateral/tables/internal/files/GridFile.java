package lateral.tables.internal.files;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import lateral.tables.TableFile;
import lateral.tables.internal.Problems;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.TableRefusal;
import lateral.tables.internal.Wildcards;
import lateral.tables.internal.Words;
import lateral.tables.internal.grid.Grid;
import lateral.tables.internal.grid.Vocabulary;

/** Opens a file in the format that its first bytes show, and picks the sheets that are meant. */
final class GridFile {
    static final String SAVE_AGAIN = "Open it in a spreadsheet program and save it as .xlsx or CSV.";

    private static final int USUAL_PACKING = 10;
    private static final String ZIP = "504b0304";
    private static final String GZIP = "1f8b08";
    private static final String OLD_OFFICE = "d0cf11e0";
    private static final Pattern MARKUP = Pattern.compile("(?i)\\s*<(\\?xml|!doctype|html|table)[\\s>]");
    private static final Pattern TEXT_MEMBER = Pattern.compile("(?i)(?!__MACOSX/).*\\.(csv|tsv|tab|txt|dat|psv)");

    /** @param sheet empty for a plain text file */
    record Part(String sheet, Grid grid) {}

    private final Path path;
    private final TableFile file;
    private final Vocabulary vocabulary;
    private final Problems problems;

    GridFile(Path path, TableFile file, Vocabulary vocabulary, Problems problems) {
        this.path = path;
        this.file = file;
        this.vocabulary = vocabulary;
        this.problems = problems;
    }

    List<Part> read() {
        String name = "'" + path + "'";
        if (!Files.isRegularFile(path)) {
            String fault = Files.exists(path) ? " is a folder or a device, not a file." : " does not exist.";
            throw new TableRefusal(TableCode.TABLE_FILE, name + fault + " Paths are relative to the model file.");
        }
        try {
            String signature = signature(() -> Files.newInputStream(path));
            if (signature.equals(OLD_OFFICE)) {
                throw new TableRefusal(
                        TableCode.TABLE_FORMAT,
                        "The file is an old .xls workbook, or one that is protected by a password. " + SAVE_AGAIN);
            }
            return signature.equals(ZIP) ? readArchive() : readSingle(signature.startsWith(GZIP));
        } catch (IOException failure) {
            throw unreadable(path, failure);
        }
    }

    static TableRefusal unreadable(Path path, IOException failure) {
        if (failure instanceof ZipException || failure instanceof EOFException) {
            return XlsxBook.damaged();
        }
        return new TableRefusal(
                TableCode.TABLE_FILE,
                failure instanceof AccessDeniedException
                        ? "You have no permission to read '" + path + "'."
                        : "'" + path + "' cannot be read: " + failure.getMessage()
                                + ". If another program holds it open, close it there.");
    }

    /** Roughly how many bytes of text the file holds; negative unless it is one text, packed or not. */
    long textSize() {
        try {
            if (!Files.isRegularFile(path)) {
                return -1;
            }
            String signature = signature(() -> Files.newInputStream(path));
            if (signature.equals(OLD_OFFICE)
                    || signature.equals(ZIP) && onlyMember().isEmpty()) {
                return -1;
            }
            return Files.size(path) * (signature.equals(ZIP) || signature.startsWith(GZIP) ? USUAL_PACKING : 1);
        } catch (IOException | TableRefusal unreadable) {
            return -1;
        }
    }

    private Optional<String> onlyMember() throws IOException {
        try (ZipFile zip = openZip()) {
            List<SheetSource> members = XlsxBook.isWorkbook(zip) ? List.of() : textMembers(zip);
            return members.size() == 1 ? Optional.of(members.get(0).name()) : Optional.empty();
        }
    }

    /** For a file that has a {@link #textSize}. */
    LargeText openLarge() {
        try {
            Survey.Bytes plain = () -> Files.newInputStream(path);
            String signature = signature(plain);
            Survey.Bytes bytes = signature.equals(ZIP)
                    ? this::openOnlyMember
                    : signature.startsWith(GZIP) ? () -> Survey.unzip(plain.open()) : plain;
            return new LargeText(path, bytes, file, vocabulary, problems);
        } catch (IOException failure) {
            throw unreadable(path, failure);
        }
    }

    private InputStream openOnlyMember() throws IOException {
        String name = onlyMember().orElseThrow(EOFException::new);
        ZipFile zip = openZip();
        return new FilterInputStream(zip.getInputStream(zip.getEntry(name))) {
            @Override
            public void close() throws IOException {
                zip.close();
            }
        };
    }

    private static String signature(Survey.Bytes bytes) throws IOException {
        try (InputStream in = bytes.open()) {
            return HexFormat.of().formatHex(in.readNBytes(4));
        }
    }

    private List<Part> readSingle(boolean packed) throws IOException {
        if (file.sheet().isPresent()) {
            throw new TableRefusal(
                    TableCode.TABLE_SHEET,
                    "The file is not a workbook, so it has no sheet "
                            + Words.quote(file.sheet().get()) + ". Leave the sheet out.");
        }
        Survey.Bytes plain = () -> Files.newInputStream(path);
        Survey.Bytes bytes = packed ? () -> Survey.unzip(plain.open()) : plain;
        if (packed && signature(bytes).equals(ZIP)) {
            throw new TableRefusal(TableCode.TABLE_FORMAT, "The file holds a workbook or an archive. Unpack it first.");
        }
        return List.of(new Part("", readText(bytes, problems)));
    }

    private Grid readText(Survey.Bytes bytes, Problems listener) throws IOException {
        Decoder decoder = Decoder.ofTable(file.encoding(), vocabulary.words(), listener);
        String text = decoder.decode(Survey.readText(bytes, listener)).content();
        if (MARKUP.matcher(text).lookingAt()) {
            throw new TableRefusal(TableCode.TABLE_FORMAT, "The file is a web page or XML, not a table. " + SAVE_AGAIN);
        }
        return CsvGrid.read(text, Separators.detect(text, vocabulary), listener);
    }

    private List<Part> readArchive() throws IOException {
        try (ZipFile zip = openZip()) {
            boolean workbook = XlsxBook.isWorkbook(zip);
            if (workbook) {
                Survey.checkWorkbook(zip, Files.size(path), problems);
            }
            List<SheetSource> all = workbook ? XlsxBook.sheets(zip, problems) : textMembers(zip);
            List<SheetSource> chosen = new SheetChoice(all, vocabulary, problems).choose(file.sheet());
            List<Part> parts = new ArrayList<>();
            for (SheetSource sheet : chosen) {
                Grid grid = sheet.reader().read(Integer.MAX_VALUE, problems);
                if (!workbook && all.size() > 1) {
                    grid.relocate(sheet.name());
                }
                parts.add(new Part(sheet.name(), grid));
            }
            return parts;
        }
    }

    /** Windows writes the names in an archive in a code page, without saying so. */
    private ZipFile openZip() throws IOException {
        try {
            return new ZipFile(path.toFile());
        } catch (ZipException notUnicode) {
            return new ZipFile(path.toFile(), Charset.forName("IBM437"));
        }
    }

    private List<SheetSource> textMembers(ZipFile zip) {
        List<SheetSource> members = new ArrayList<>();
        for (ZipEntry entry : Collections.list(zip.entries())) {
            if (TEXT_MEMBER.matcher(entry.getName()).matches()) {
                members.add(new SheetSource(
                        entry.getName(),
                        true,
                        (rows, listener) -> readText(() -> zip.getInputStream(entry), listener)));
            }
        }
        if (members.isEmpty()) {
            throw new TableRefusal(
                    TableCode.TABLE_FORMAT,
                    "The file is neither an .xlsx workbook nor an archive of CSV files. If it is a .zip, unpack it."
                            + " If it is another workbook, such as .ods or .xlsb, save it as .xlsx or CSV.");
        }
        members.sort(Comparator.comparing(SheetSource::name, Wildcards.NATURAL_ORDER));
        return members;
    }
}
