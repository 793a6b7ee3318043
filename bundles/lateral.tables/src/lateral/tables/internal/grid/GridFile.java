package lateral.tables.internal.grid;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.regex.Pattern;
import lateral.tables.TableFile;
import lateral.tables.internal.Decoder;
import lateral.tables.internal.Problems;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.TableRefusal;
import lateral.tables.internal.Words;

/** Opens a file in the format that its first bytes show. */
final class GridFile {
    static final String SAVE_AGAIN = "Open it in a spreadsheet program and save it as .xlsx or CSV.";

    private static final String ZIP = "504b0304";
    private static final String OLD_OFFICE = "d0cf11e0";
    private static final Pattern MARKUP = Pattern.compile("(?i)\\s*<(\\?xml|!doctype|html|table)[\\s>]");

    private GridFile() {}

    static Grid read(TableFile file, Vocabulary vocabulary, Problems problems) {
        Path path = file.path();
        String name = "'" + path + "'";
        if (!Files.isRegularFile(path)) {
            String fault = Files.exists(path) ? " is a folder or a device, not a file." : " does not exist.";
            throw new TableRefusal(TableCode.TABLE_FILE, name + fault + " Paths are relative to the model file.");
        }
        try {
            return switch (signature(path)) {
                case ZIP -> WorkbookGrid.read(file, vocabulary, problems);
                case OLD_OFFICE ->
                    throw new TableRefusal(
                            TableCode.TABLE_FORMAT,
                            "The file is an old .xls workbook, or one that is protected by a password. " + SAVE_AGAIN);
                default -> readText(file, vocabulary, problems);
            };
        } catch (AccessDeniedException denied) {
            throw new TableRefusal(TableCode.TABLE_FILE, "You have no permission to read " + name + ".");
        } catch (IOException failure) {
            throw new TableRefusal(
                    TableCode.TABLE_FILE,
                    name + " cannot be read: " + failure.getMessage()
                            + ". If another program holds it open, close it there.");
        }
    }

    private static String signature(Path path) throws IOException {
        try (InputStream in = Files.newInputStream(path)) {
            return HexFormat.of().formatHex(in.readNBytes(4));
        }
    }

    private static Grid readText(TableFile file, Vocabulary vocabulary, Problems problems) throws IOException {
        if (file.sheet().isPresent()) {
            throw new TableRefusal(
                    TableCode.TABLE_SHEET,
                    "The file is not a workbook, so it has no sheet "
                            + Words.quote(file.sheet().get()) + ". Leave the sheet out.");
        }
        Survey.checkText(file.path());
        String text = Decoder.decode(Files.readAllBytes(file.path()), problems).content();
        if (MARKUP.matcher(text).lookingAt()) {
            throw new TableRefusal(TableCode.TABLE_FORMAT, "The file is a web page or XML, not a table. " + SAVE_AGAIN);
        }
        return CsvGrid.read(text, Separators.detect(text, vocabulary), problems);
    }
}
