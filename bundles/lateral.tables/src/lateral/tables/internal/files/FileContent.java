package lateral.tables.internal.files;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.zip.ZipException;
import lateral.tables.internal.Problems;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.TableLimits;
import lateral.tables.internal.TableRefusal;

/**
 * What a file holds, on disk or in memory.
 *
 * @param opener opens it as an archive, if it is one
 */
record FileContent(Path path, Survey.Bytes bytes, long size, Opener opener) {
    private static final String ZIP = "504b0304";
    private static final String GZIP = "1f8b08";
    private static final String OLD_OFFICE = "d0cf11e0";

    @FunctionalInterface
    interface Opener {
        Archive open() throws IOException;
    }

    static FileContent of(Path path) {
        if (!Files.isRegularFile(path)) {
            String fault = Files.exists(path) ? " is a folder or a device, not a file." : " does not exist.";
            throw new TableRefusal(
                    TableCode.TABLE_FILE, "'" + path + "'" + fault + " Paths are relative to the model file.");
        }
        try {
            FileContent content =
                    new FileContent(path, () -> Files.newInputStream(path), Files.size(path), () -> Archive.open(path));
            if (startsWith(content.bytes, OLD_OFFICE)) {
                throw new TableRefusal(
                        TableCode.TABLE_FORMAT,
                        "The file is an old .xls workbook, or one that is protected by a password. "
                                + GridFile.SAVE_AGAIN);
            }
            return content;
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

    private static boolean startsWith(Survey.Bytes bytes, String signature) throws IOException {
        try (InputStream in = bytes.open()) {
            return HexFormat.of().formatHex(in.readNBytes(4)).startsWith(signature);
        }
    }

    boolean isArchive() throws IOException {
        return startsWith(bytes, ZIP);
    }

    boolean isPacked() throws IOException {
        return isArchive() || startsWith(bytes, GZIP);
    }

    /** The bytes of a file that is no archive, unpacked if need be. */
    Survey.Bytes text() throws IOException {
        if (!startsWith(bytes, GZIP)) {
            return bytes;
        }
        Survey.Bytes unpacked = () -> Survey.unzip(bytes.open());
        if (startsWith(unpacked, ZIP)) {
            throw new TableRefusal(TableCode.TABLE_FORMAT, "The file holds a workbook or an archive. Unpack it first.");
        }
        return unpacked;
    }

    /** A copy that no longer depends on the file. */
    FileContent held(Problems problems) {
        TableLimits.checkSize(0, size);
        try {
            if (!isArchive()) {
                return new FileContent(path, bytes.held(), size, opener);
            }
            try (Archive archive = opener.open()) {
                Survey.checkWorkbook(archive, size, problems);
                Archive copy = archive.held();
                return new FileContent(path, bytes.held(), size, () -> copy);
            }
        } catch (IOException failure) {
            throw unreadable(path, failure);
        }
    }
}
