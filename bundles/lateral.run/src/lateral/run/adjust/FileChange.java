package lateral.run.adjust;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import lateral.run.OutputFile;

/**
 * A file's content before and after a change. Each is empty while the file does not exist.
 */
public record FileChange(Path file, Optional<byte[]> before, Optional<byte[]> after) {

    /** Makes none of the changes if a file cannot be written, or no longer is as it was. */
    public static void apply(List<FileChange> changes) throws IOException {
        for (FileChange change : changes) {
            boolean exists = Files.exists(change.file);
            if (exists != change.before.isPresent()
                    || exists && !Arrays.equals(Files.readAllBytes(change.file), change.before.get())) {
                throw new IOException(
                        change.file.getFileName() + " has been changed elsewhere since, and is left as it is.");
            }
            OutputFile.probe(change.file);
        }
        for (FileChange change : changes) {
            if (change.after.isPresent()) {
                OutputFile.write(change.file, out -> out.write(change.after.get()));
            } else {
                Files.delete(change.file);
            }
        }
    }

    /** What takes the changes back, the last first. */
    public static List<FileChange> inverse(List<FileChange> changes) {
        List<FileChange> back = new ArrayList<>();
        changes.forEach(change -> back.add(0, new FileChange(change.file, change.after, change.before)));
        return back;
    }
}
