package lateral.report.json;

import com.google.gson.stream.JsonWriter;
import java.nio.file.Path;
import java.util.function.Function;

/** @param paths how a path is spelled in this file */
record JsonSink(JsonWriter json, Function<Path, String> paths) {}
