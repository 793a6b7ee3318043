package lateral.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import java.io.ByteArrayOutputStream;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import lateral.core.Progress;

/** A command line that was run in this process. */
record Invocation(int exitCode, String out, String err) {

    static final Path CACHE = Path.of(System.getProperty("java.io.tmpdir"), "lateral-test-cache");

    static Invocation of(Object... words) {
        return of(Progress.NONE, new ByteArrayOutputStream(), words);
    }

    static Invocation of(Progress interrupt, ByteArrayOutputStream out, Object... words) {
        return withCache(CACHE, interrupt, out, words);
    }

    static Invocation withCache(Path cache, Progress interrupt, ByteArrayOutputStream out, Object... words) {
        StringWriter err = new StringWriter();
        Terminal terminal = new Terminal(out, new PrintWriter(err), () -> false, () -> false, cache, () -> interrupt);
        int exitCode = new Commands(terminal)
                .execute(Arrays.stream(words).map(String::valueOf).toArray(String[]::new));
        return new Invocation(exitCode, out.toString(StandardCharsets.UTF_8), err.toString());
    }

    Invocation expect(int expected) {
        assertEquals(expected, exitCode, err + out);
        return this;
    }

    JsonObject json() {
        JsonReader reader = new JsonReader(new StringReader(out));
        reader.setStrictness(Strictness.STRICT);
        return JsonParser.parseReader(reader).getAsJsonObject();
    }

    String status() {
        return json().get("status").getAsString();
    }
}
