package lateral.run;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** A file that a run has read, with the fingerprint that its content had then. */
public record InputFile(Path file, String sha256) {

    public static InputFile of(Path file) throws IOException {
        return of(file, Files.newInputStream(file));
    }

    /** For another version of the file. This reads the stream to its end, and closes it. */
    public static InputFile of(Path file, InputStream version) throws IOException {
        try (DigestInputStream content = new DigestInputStream(version, MessageDigest.getInstance("SHA-256"))) {
            content.transferTo(OutputStream.nullOutputStream());
            return new InputFile(
                    file, HexFormat.of().formatHex(content.getMessageDigest().digest()));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java runtime has SHA-256.", e);
        }
    }

    /** Reads the whole file. One that is gone or cannot be read has changed. */
    public boolean hasChanged() {
        try {
            return !Files.isRegularFile(file) || !equals(of(file));
        } catch (IOException e) {
            return true;
        }
    }
}
