package lateral.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lateral.report.json.Json;
import lateral.report.page.TaskRegistry;
import lateral.run.Result;

/** Results as {@code .invresult} files. The message of every exception is a sentence for the user. */
public final class ResultFile {
    public static final String EXTENSION = "invresult";

    private ResultFile() {}

    /** The paths in the result are absolute, and found from where the file is now. */
    public static Result read(Path file) throws IOException {
        return Json.read(file, TaskRegistry::resultSchema);
    }

    /** Replaces the file whole or not at all. */
    public static void write(Result result, Path file) throws IOException {
        Format.JSON.save(result, file);
    }

    /** Keeps a result that could not be written where it belongs in the system's temporary folder, and says where. */
    public static Path rescue(Result result) throws IOException {
        Path file = Files.createTempFile("lateral-", "." + EXTENSION);
        try {
            write(result, file);
            return file;
        } catch (IOException e) {
            Files.deleteIfExists(file);
            throw e;
        }
    }
}
