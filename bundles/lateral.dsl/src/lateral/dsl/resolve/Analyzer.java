package lateral.dsl.resolve;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lateral.dsl.Place;
import lateral.dsl.analysis.Analysis;
import lateral.dsl.analysis.Code;
import lateral.dsl.syntax.Limits;
import lateral.dsl.syntax.ModelParser;
import lateral.model.InvFactory;
import lateral.model.Model;
import lateral.tables.Reading;
import lateral.tables.TableProblem;
import lateral.tables.TextFiles;

/** Parses, resolves and validates models. It may be shared between threads, and keeps the tables that it has read. */
public final class Analyzer {
    private final TableCache tables = new TableCache();

    /** Reads the file in whichever encoding it has. */
    public Analysis analyze(Path file, Map<String, Double> overrides) {
        byte[] bytes;
        try (InputStream input = Files.newInputStream(file)) {
            bytes = input.readNBytes(Limits.MODEL_SIZE + 1);
        } catch (IOException failure) {
            return refusal(file, Code.MODEL_FILE, describe(file, failure));
        }
        if (bytes.length > Limits.MODEL_SIZE) {
            return refusal(file, Code.LIMIT, Limits.TOO_LARGE);
        }
        Reading<TextFiles.Text> decoded = TextFiles.decode(bytes);
        String text = decoded.value().map(TextFiles.Text::content).orElse("");
        Findings findings = new Findings(file, text);
        for (TableProblem problem : decoded.problems()) {
            Place place = problem.position()
                    .map(position -> new Place(file, position.line(), position.column(), 0, 0))
                    .orElse(findings.place(0, 0));
            findings.add(problem, place);
        }
        return decoded.value().isPresent() ? analyze(findings, overrides) : refusal(findings);
    }

    /**
     * @param file names the text, and says where its tables are; it need not exist
     * @param overrides values for parameters; one that names no parameter is passed over
     */
    public Analysis analyze(Path file, String text, Map<String, Double> overrides) {
        return text.length() > Limits.MODEL_SIZE
                ? refusal(file, Code.LIMIT, Limits.TOO_LARGE)
                : analyze(new Findings(file, text), overrides);
    }

    private Analysis analyze(Findings findings, Map<String, Double> overrides) {
        try {
            ModelParser.Result parsed = ModelParser.parse(findings.text(), findings.lines());
            parsed.errors().forEach(error -> findings.add(error, findings.place(error.offset(), error.length())));
            if (!parsed.errors().isEmpty()) {
                findings.close();
            }
            return new Resolver(parsed.model(), findings, tables, overrides).resolve();
        } catch (OutOfMemoryError exhausted) {
            // All that was built is garbage by now, so there is room to say so.
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            return refusal(
                    findings.file(),
                    Code.LIMIT,
                    "The model does not fit in the " + megabytes + " MB of memory that Java was given. "
                            + "Raise that with -Xmx, or move warehouses and routes into tables.");
        }
    }

    private static String describe(Path file, IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "There is no such file. Check its name and folder.";
        }
        if (Files.isDirectory(file)) {
            return "This is a folder. Name an .inv file in it.";
        }
        String cause = failure instanceof AccessDeniedException ? "permission is denied" : failure.getMessage();
        return "The file cannot be read: " + cause + ".";
    }

    private static Analysis refusal(Path file, Code code, String message) {
        Findings findings = new Findings(file, "");
        findings.add(code, findings.place(0, 0), message);
        return refusal(findings);
    }

    private static Analysis refusal(Findings findings) {
        Model empty = InvFactory.eINSTANCE.createModel();
        return new Analysis(
                "", empty, findings.sorted(), Map.of(), List.of(), List.of(findings.file()), Optional.empty());
    }
}
