package lateral.run;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;

/**
 * Writes a file whole or not at all: the content goes to a temporary file beside it, is forced to disk, and only then
 * takes its place. The message of every exception is a sentence for the user.
 */
public final class OutputFile {
    private static final int MOST_LINKS = 40;

    /** Produces a file's bytes. */
    @FunctionalInterface
    public interface ByteContent {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Produces a file's text. */
    @FunctionalInterface
    public interface TextContent {
        void writeTo(Writer out) throws IOException;
    }

    private OutputFile() {}

    /** Tries all that {@link #write} does short of replacing the file, so that a long run is not started in vain. */
    public static void probe(Path file) throws IOException {
        if (!isDevice(file)) {
            stage(file, out -> out.write(0), false);
        }
    }

    /** In UTF-8. */
    public static void writeText(Path file, TextContent text) throws IOException {
        write(file, out -> {
            Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
            text.writeTo(writer);
            writer.flush();
        });
    }

    public static void write(Path file, ByteContent content) throws IOException {
        if (!isDevice(file)) {
            stage(file, content, true);
            return;
        }
        try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.WRITE)) {
            content.writeTo(out);
        } catch (IOException e) {
            throw explained(file, e);
        }
    }

    /** Whether writing the file would destroy one of the others. */
    public static boolean isAmong(Path file, List<Path> others) {
        return others.stream().anyMatch(other -> isSame(file, other));
    }

    private static boolean isSame(Path file, Path other) {
        try {
            return Files.isSameFile(file, other);
        } catch (IOException e) {
            return false;
        }
    }

    /** A pipe or a device is written to, never replaced. */
    private static boolean isDevice(Path file) {
        return Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file);
    }

    private static void stage(Path file, ByteContent content, boolean replace) throws IOException {
        try {
            Path target = writableTarget(file);
            StagingFile.removeAbandonedBeside(target);
            try (StagingFile staging = StagingFile.beside(target)) {
                staging.fill(content);
                if (replace) {
                    staging.replace(target);
                }
            }
        } catch (IOException e) {
            throw explained(file, e);
        }
    }

    /** Follows links, so that they stay links. */
    private static Path writableTarget(Path file) throws IOException {
        Path target = file.toAbsolutePath();
        for (int hop = 0; hop < MOST_LINKS && Files.isSymbolicLink(target); hop++) {
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        if (Files.isDirectory(target)) {
            throw new IOException("it is a folder");
        }
        if (Files.exists(target) && !Files.isWritable(target)) {
            throw new IOException("it is read-only");
        }
        return target;
    }

    private static IOException explained(Path file, IOException cause) {
        String reason;
        if (cause instanceof NoSuchFileException) {
            reason = "its folder does not exist";
        } else if (cause instanceof AccessDeniedException) {
            reason = "you may not write in its folder";
        } else {
            reason = cause instanceof FileSystemException fault ? fault.getReason() : cause.getMessage();
        }
        return new IOException(
                "Cannot write " + file + ": " + Objects.toString(reason, "no reason given") + ".", cause);
    }
}
