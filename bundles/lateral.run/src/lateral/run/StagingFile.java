package lateral.run;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/**
 * The temporary file that holds an output until it is complete. Its writer keeps it locked, and the operating system
 * drops the lock when a process dies. So a staging file without a lock was left by a killed run, and can be removed.
 */
final class StagingFile implements Closeable {
    private static final Pattern NAME = Pattern.compile("\\.lateral-[0-9a-f-]{36}\\.tmp");

    /** This process must not test its own files: on POSIX, closing any channel to a file drops all locks on it. */
    private static final Set<Path> OWN_NAMES = ConcurrentHashMap.newKeySet();

    private final Path path;
    private final FileChannel channel;

    private StagingFile(Path path) throws IOException {
        this.path = path;
        OWN_NAMES.add(path.getFileName());
        try {
            channel = FileChannel.open(path, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        } catch (IOException e) {
            OWN_NAMES.remove(path.getFileName());
            throw e;
        }
    }

    static StagingFile beside(Path target) throws IOException {
        while (true) {
            StagingFile staging = new StagingFile(target.resolveSibling(".lateral-" + UUID.randomUUID() + ".tmp"));
            if (staging.claim()) {
                return staging;
            }
            staging.close();
        }
    }

    /** Never fails: a leftover that cannot be removed is no reason to lose an output. */
    static void removeAbandonedBeside(Path target) {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(target.getParent(), StagingFile::isForeign)) {
            files.forEach(StagingFile::removeIfUnlocked);
        } catch (IOException | DirectoryIteratorException e) {
            // If the folder cannot be written either, the write says so.
        }
    }

    void fill(OutputFile.ByteContent content) throws IOException {
        OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel));
        content.writeTo(out);
        out.flush();
        channel.force(true);
    }

    /** Takes the target's place and its permissions. */
    void replace(Path target) throws IOException {
        if (Files.exists(target) && Files.getFileStore(path).supportsFileAttributeView(PosixFileAttributeView.class)) {
            Files.setPosixFilePermissions(path, Files.getPosixFilePermissions(target));
        }
        Files.move(path, target, StandardCopyOption.ATOMIC_MOVE);
    }

    @Override
    public void close() throws IOException {
        try {
            channel.close();
        } finally {
            OWN_NAMES.remove(path.getFileName());
            Files.deleteIfExists(path);
        }
    }

    /** False if another process took the file for abandoned between its creation and this call. */
    private boolean claim() {
        try {
            return channel.tryLock() != null && Files.exists(path);
        } catch (IOException noLocksHere) {
            // Then no other process gets a lock either, and none removes the file.
            return true;
        }
    }

    private static boolean isForeign(Path file) {
        Path name = file.getFileName();
        return NAME.matcher(name.toString()).matches()
                && !OWN_NAMES.contains(name)
                && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS);
    }

    private static void removeIfUnlocked(Path file) {
        try (FileChannel other = FileChannel.open(file, StandardOpenOption.READ)) {
            if (other.tryLock(0, Long.MAX_VALUE, true) != null) {
                Files.delete(file);
            }
        } catch (IOException | OverlappingFileLockException e) {
            // It belongs to another user, or another thread is removing it.
        }
    }
}
