package lateral.dsl.ide;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The sizes and times of some files, to tell later whether one has changed, appeared or gone. */
public final class FileStamps {
    /** File systems keep time by a coarser clock than Java's. */
    private static final Duration CLOCK_SLACK = Duration.ofMillis(50);

    private record Stamp(long size, Instant modified) {}

    private final Map<Path, Optional<Stamp>> stamps = new HashMap<>();
    private final boolean unsettled;

    /**
     * @param folders those in which any new file may matter
     * @param readingBegan a file that changed after this may have been read in its old state
     */
    FileStamps(List<Path> files, List<Path> folders, Instant readingBegan) {
        Stream.concat(files.stream(), folders.stream())
                .forEach(file -> stamps.put(file.normalize(), stamp(file.normalize())));
        Instant now = Instant.now();
        unsettled = stamps.values().stream()
                .flatMap(Optional::stream)
                .map(Stamp::modified)
                .anyMatch(time -> time.isAfter(readingBegan.minus(CLOCK_SLACK)) && time.isBefore(now));
    }

    public boolean includes(Path file) {
        return stamps.containsKey(file.normalize())
                || stamps.containsKey(file.normalize().getParent());
    }

    public boolean includesName(String name) {
        return stamps.keySet().stream().anyMatch(file -> file.endsWith(name));
    }

    public boolean areOutOfDate() {
        return unsettled
                || stamps.entrySet().stream()
                        .anyMatch(known -> !known.getValue().equals(stamp(known.getKey())));
    }

    private static Optional<Stamp> stamp(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return Optional.of(
                    new Stamp(attributes.size(), attributes.lastModifiedTime().toInstant()));
        } catch (IOException missing) {
            return Optional.empty();
        }
    }
}
