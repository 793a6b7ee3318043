package lateral.report.json;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lateral.report.internal.Wording;
import lateral.run.Result;
import org.eclipse.jdt.annotation.Nullable;

/** Writes and reads JSON files, and explains what is wrong with one. */
public final class Json {
    private static final Pattern PLACE = Pattern.compile("line \\d+ column \\d+");

    /** What a file says of itself. Either may be missing. */
    private record FileHeader(Optional<Long> format, Optional<String> command) {}

    private Json() {}

    /** With paths as they were given. */
    public static <T> void write(Schema<T> schema, T content, Writer out) throws IOException {
        write(schema, content, Json::portable, out);
    }

    /** With paths relative to the folder of a file, so that it can be moved together with its model. */
    public static <T> void writeFor(Path file, Schema<T> schema, T content, Writer out) throws IOException {
        Path folder = resolved(file).getParent();
        write(schema, content, path -> portable(relative(resolved(path), folder)), out);
    }

    private static <T> void write(Schema<T> schema, T content, Function<Path, String> paths, Writer out)
            throws IOException {
        JsonWriter json = new JsonWriter(out);
        json.setIndent("  ");
        schema.write(content, new JsonSink(json, paths));
        out.write('\n');
    }

    /**
     * The message of an exception is a sentence for the user.
     *
     * @param schemas gives the schema for a command, if there is such a command, and for whether it ran on a catalogue
     */
    public static Result read(Path file, BiFunction<String, Boolean, Optional<Schema<Result>>> schemas)
            throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new IOException("There is no result file " + file + ".");
        }
        String novelty;
        try {
            FileHeader header = header(file);
            long format = header.format().orElseThrow(() -> new JsonSource.Mismatch("it has no format number"));
            if (format <= ResultFormat.CATALOGUE_VERSION) {
                String command = header.command().orElseThrow(() -> new JsonSource.Mismatch("it names no command"));
                Optional<Schema<Result>> schema = schemas.apply(command, format == ResultFormat.CATALOGUE_VERSION);
                if (schema.isPresent()) {
                    return parse(file, schema.get());
                }
                novelty = "this version of Lateral knows no result of '" + Wording.printable(command) + "'";
            } else {
                novelty = "a newer Lateral wrote it in format " + format + ", and this one reads up to format "
                        + ResultFormat.CATALOGUE_VERSION;
            }
        } catch (IOException e) {
            throw new IOException("Cannot open " + file + ": " + explain(e), e);
        }
        throw new IOException("Cannot open " + file + ": " + novelty + ". Update Lateral, or run the model again.");
    }

    /** On one line, with the paths that lead through the model's folder relative to it. */
    public static <T> String line(Schema<T> schema, T content, Path model) throws IOException {
        Path folder = model.resolveSibling("");
        StringWriter text = new StringWriter();
        schema.write(
                content,
                new JsonSink(
                        new JsonWriter(text),
                        path -> portable(path.startsWith(folder) ? folder.relativize(path) : path)));
        return text.toString();
    }

    /** Reads what {@link #line} wrote; empty if it is damaged. */
    public static <T> Optional<T> parseLine(Schema<T> schema, String line, Path model) {
        try {
            return Optional.of(
                    schema.read(new JsonSource(new JsonReader(new StringReader(line)), model::resolveSibling)));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private static Result parse(Path file, Schema<Result> schema) throws IOException {
        Path anchor = resolved(file);
        try (JsonReader json = open(file)) {
            Result result = schema.read(
                    new JsonSource(json, path -> anchor.resolveSibling(path).normalize()));
            if (json.peek() != JsonToken.END_DOCUMENT) {
                throw new JsonSource.Mismatch("something follows the result");
            }
            return result;
        }
    }

    /** Read first, since the shape of the rest depends on it. */
    private static FileHeader header(Path file) throws IOException {
        Optional<Long> format = Optional.empty();
        Optional<String> command = Optional.empty();
        try (JsonReader json = open(file)) {
            if (json.peek() == JsonToken.BEGIN_OBJECT) {
                json.beginObject();
                while ((format.isEmpty() || command.isEmpty()) && json.hasNext()) {
                    String name = json.nextName();
                    if (name.equals("format") && json.peek() == JsonToken.NUMBER) {
                        format = Optional.of(json.nextString())
                                .filter(digits -> digits.matches("[1-9][0-9]{0,17}"))
                                .map(Long::valueOf);
                    } else if (name.equals("command") && json.peek() == JsonToken.STRING) {
                        command = Optional.of(json.nextString());
                    } else {
                        json.skipValue();
                    }
                }
            }
        }
        return new FileHeader(format, command);
    }

    private static JsonReader open(Path file) throws IOException {
        JsonReader json = new JsonReader(Files.newBufferedReader(file));
        json.setStrictness(Strictness.STRICT);
        return json;
    }

    private static String explain(IOException fault) {
        String damage;
        if (fault instanceof JsonSource.Mismatch) {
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
