package lateral.report.json;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Function;

/** @param paths what a path in this file stands for */
record JsonSource(JsonReader json, Function<String, Path> paths) {

    /** Valid JSON that is not a valid result. The message names the field. */
    static final class Mismatch extends IOException {
        private static final long serialVersionUID = 1L;

        Mismatch(String message) {
            super(message);
        }
    }

    /** Returns the reader, which is then known to stand before such a token. */
    JsonReader expect(JsonToken token, String description) throws IOException {
        if (json.peek() != token) {
            throw new Mismatch(place(json.getPath()) + " should be " + description);
        }
        return json;
    }

    /** Passes over a null, and says whether there was one. */
    boolean skipNull() throws IOException {
        boolean isNull = json.peek() == JsonToken.NULL;
        if (isNull) {
            json.nextNull();
        }
        return isNull;
    }

    /** About the value that was read last. */
    Mismatch mismatch(String fault) {
        return new Mismatch(place(json.getPreviousPath()) + " " + fault);
    }

    private static String place(String path) {
        return path.length() > 2 ? path.substring(2) : "the result";
    }
}
