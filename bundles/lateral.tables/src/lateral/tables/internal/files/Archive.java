package lateral.tables.internal.files;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** The parts of a zip file, on disk or in memory. */
record Archive(Map<String, Survey.Bytes> parts, Closeable file) implements Closeable {
    static Archive open(Path path) throws IOException {
        ZipFile zip = openZip(path);
        Map<String, Survey.Bytes> parts = new LinkedHashMap<>();
        zip.stream().forEach(part -> parts.put(part.getName(), () -> zip.getInputStream(part)));
        return new Archive(parts, zip);
    }

    /** Windows writes the names in an archive in a code page, without saying so. */
    private static ZipFile openZip(Path path) throws IOException {
        try {
            return new ZipFile(path.toFile());
        } catch (ZipException notUnicode) {
            return new ZipFile(path.toFile(), Charset.forName("IBM437"));
        }
    }

    /** A copy that needs no file. */
    Archive held() throws IOException {
        Map<String, Survey.Bytes> copies = new LinkedHashMap<>();
        for (Map.Entry<String, Survey.Bytes> part : parts.entrySet()) {
            copies.put(part.getKey(), part.getValue().held());
        }
        return new Archive(copies, () -> {});
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
