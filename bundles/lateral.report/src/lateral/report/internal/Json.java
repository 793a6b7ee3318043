package lateral.report.internal;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lateral.run.Result;
import org.eclipse.jdt.annotation.Nullable;

/** The JSON form of a result, which is also the stored one. */
public final class Json {
    private static final int FORMAT = 1;
    private static final Pattern PLACE = Pattern.compile("line \\d+ column \\d+");

    private Json() {}

    /** With paths as they were given. */
    public static void write(Record content, Writer out) throws IOException {
        write(content, Json::portable, out);
    }

    /** With paths relative to the folder of a file, so that it can be moved together with its model. */
    public static void writeFor(Path file, Record content, Writer out) throws IOException {
        Path folder = resolved(file).getParent();
        write(content, path -> portable(relative(resolved(path), folder)), out);
    }

    private static void write(Record content, Function<Path, String> paths, Writer out) throws IOException {
        JsonWriter json = new JsonWriter(out);
        json.setIndent("  ");
        json.beginObject().name("format").value(FORMAT);
        new RecordWriter(json, paths).fields(content);
        json.endObject();
        out.write('\n');
    }

    /** The message of an exception is a sentence for the user. */
    public static Result read(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new IOException("There is no result file " + file + ".");
        }
        long format;
        try {
            format = formatOf(file);
            if (format == FORMAT) {
                return parse(file);
            }
        } catch (IOException e) {
            throw new IOException("Cannot open " + file + ": " + explain(e), e);
        }
        throw new IOException("Cannot open " + file + ": a newer Lateral wrote it in format " + format
                + ", and this one reads format " + FORMAT + ". Update Lateral, or run the model again.");
    }

    private static Result parse(Path file) throws IOException {
        Path anchor = resolved(file);
        try (JsonReader json = open(file)) {
            Result result =
                    new RecordReader(json, path -> anchor.resolveSibling(path).normalize()).read(Result.class);
            if (json.peek() != JsonToken.END_DOCUMENT) {
                throw new RecordReader.Mismatch("something follows the result");
            }
            return result;
        }
    }

    /** Asked first, since another format may have any shape. */
    private static long formatOf(Path file) throws IOException {
        try (JsonReader json = open(file)) {
            if (json.peek() == JsonToken.BEGIN_OBJECT) {
                json.beginObject();
                while (json.hasNext()) {
                    if (!json.nextName().equals("format") || json.peek() != JsonToken.NUMBER) {
                        json.skipValue();
                        continue;
                    }
                    String digits = json.nextString();
                    if (digits.matches("[1-9][0-9]{0,17}")) {
                        return Long.parseLong(digits);
                    }
                }
            }
            throw new RecordReader.Mismatch("it has no format number");
        }
    }

    private static JsonReader open(Path file) throws IOException {
        JsonReader json = new JsonReader(Files.newBufferedReader(file));
        json.setStrictness(Strictness.STRICT);
        return json;
    }

    private static String explain(IOException fault) {
        String damage;
        if (fault instanceof RecordReader.Mismatch) {
            damage = fault.getMessage();
        } else if (fault instanceof EOFException) {
            damage = "it ends too early";
        } else if (fault instanceof CharacterCodingException) {
            damage = "it is not UTF-8 text";
        } else if (fault instanceof MalformedJsonException) {
            Matcher place = PLACE.matcher(String.valueOf(fault.getMessage()));
            damage = "it is not valid JSON" + (place.find() ? " at " + place.group() : "");
        } else {
            return fault instanceof AccessDeniedException ? "you may not read it." : fault.getMessage() + ".";
        }
        return "it is damaged or not a Lateral result, as " + damage + ". Run the model again to get a new one.";
    }

    /** With the links in its folder followed, as ".." would otherwise depend on the way there. */
    private static Path resolved(Path file) {
        Path absolute = file.toAbsolutePath();
        Path folder = absolute.getParent();
        try {
            return folder == null ? absolute : folder.toRealPath().resolve(absolute.getFileName());
        } catch (IOException e) {
            return absolute.normalize();
        }
    }

    private static Path relative(Path file, @Nullable Path folder) {
        return folder != null && Objects.equals(folder.getRoot(), file.getRoot()) ? folder.relativize(file) : file;
    }

    private static String portable(Path path) {
        return path.toString().replace(File.separatorChar, '/');
    }
}
