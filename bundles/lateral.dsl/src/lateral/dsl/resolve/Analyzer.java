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
import java.util.concurrent.CancellationException;
import lateral.core.Progress;
import lateral.dsl.Place;
import lateral.dsl.analysis.Analysis;
import lateral.dsl.analysis.Origin;
import lateral.dsl.analysis.TableKind;
import lateral.dsl.analysis.Trace;
import lateral.dsl.syntax.Limits;
import lateral.dsl.syntax.ModelParser;
import lateral.model.InvFactory;
import lateral.model.Model;
import lateral.model.Parameter;
import lateral.model.ProductImport;
import lateral.model.ProductStatement;
import lateral.model.check.Code;
import lateral.model.network.NetworkFactory;
import lateral.tables.Lines;
import lateral.tables.ProductRow;
import lateral.tables.Reading;
import lateral.tables.TableFile;
import lateral.tables.TableProblem;
import lateral.tables.TextFiles;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/**
 * Parses, resolves and validates models. It may be shared between threads, and keeps the tables that it has read. Each
 * method throws {@link CancellationException} soon after its {@link Progress} is cancelled.
 */
public final class Analyzer {
    private final TableCache tables = new TableCache();

    /** Reads the file in whichever encoding it has. */
    public Analysis analyze(Path file, Map<String, Double> overrides, Progress progress) {
        byte[] bytes;
        try {
            bytes = bytesOf(file);
        } catch (IOException failure) {
            return refusal(file, Code.MODEL_FILE, describe(file, failure));
        }
        if (bytes.length > Limits.MODEL_SIZE) {
            return refusal(file, Code.LIMIT, Limits.TOO_LARGE);
        }
        Reading<TextFiles.DecodedText> decoded = TextFiles.decode(bytes);
        String text = decoded.value().map(TextFiles.DecodedText::content).orElse("");
        return decoded.value().isPresent()
                ? analyze(file, text, decoded.problems(), Map.of(), overrides, progress)
                : refusal(addDecoding(emptyLog(file), decoded.problems()));
    }

    /** Reads a model's lists of products and no other table. What cannot be read gives no rows. */
    public List<ProductRow> productRows(Path file) {
        String text;
        try {
            text = TextFiles.decode(bytesOf(file))
                    .value()
                    .map(TextFiles.DecodedText::content)
                    .orElse("");
        } catch (IOException unreadable) {
            return List.of();
        }
        Lines lines = new Lines(text);
        FindingLog findings = new FindingLog(
                file, text, lines, ModelParser.parse(text, lines, Progress.NONE).model());
        Statements statements = new Statements(findings);
        Sources sources = new Sources(findings, new SourceFiles(statements, Map.of()), tables, Progress.NONE);
        List<String> parameters = statements.all(Parameter.class).stream()
                .map(parameter -> parameter.getName().getText())
                .toList();
        return statements.all(ProductImport.class).stream()
                .flatMap(statement -> sources.products(statement.getSource(), parameters).stream())
                .flatMap(table -> table.content().stream())
                .toList();
    }

    private static byte[] bytesOf(Path file) throws IOException {
        try (InputStream input = Files.newInputStream(file)) {
            return input.readNBytes(Limits.MODEL_SIZE + 1);
        }
    }

    /**
     * @param file names the text, and says where its tables are; it need not exist
     * @param overrides values for parameters; one that names no parameter is passed over
     */
    public Analysis analyze(Path file, String text, Map<String, Double> overrides, Progress progress) {
        return analyze(file, text, Map.of(), overrides, progress);
    }

    /** @param substitutes tables to read in place of the files that the model names for their kind */
    public Analysis analyze(
            Path file,
            String text,
            Map<TableKind, TableFile> substitutes,
            Map<String, Double> overrides,
            Progress progress) {
        return text.length() > Limits.MODEL_SIZE
                ? refusal(file, Code.LIMIT, Limits.TOO_LARGE)
                : analyze(file, text, List.of(), substitutes, overrides, progress);
    }

    /** Analyzes the objects as they are now, whether Xtext parsed them or a program made or changed them. */
    public Analysis analyze(Path file, Model model, Map<String, Double> overrides, Progress progress) {
        INode parsed = NodeModelUtils.getNode(model);
        String text = parsed == null ? "" : parsed.getRootNode().getText();
        FindingLog findings = new FindingLog(file, text, new Lines(text), model);
        IncompleteSyntax.report(findings);
        return findings.hasErrors() ? refusal(findings) : resolve(findings, Map.of(), overrides, progress);
    }

    private Analysis analyze(
            Path file,
            String text,
            List<TableProblem> decoding,
            Map<TableKind, TableFile> substitutes,
            Map<String, Double> overrides,
            Progress progress) {
        try {
            Lines lines = new Lines(text);
            ModelParser.Parsed parsed = ModelParser.parse(text, lines, progress);
            FindingLog findings = addDecoding(new FindingLog(file, text, lines, parsed.model()), decoding);
            parsed.errors()
                    .forEach(error ->
                            findings.add(error, findings.range(parsed.model(), error.offset(), error.length())));
            if (!parsed.errors().isEmpty()) {
                findings.close();
            }
            return resolve(findings, substitutes, overrides, progress);
        } catch (OutOfMemoryError exhausted) {
            // All that was built is garbage by now, so there is room to say so.
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            return refusal(
                    file,
                    Code.LIMIT,
                    "The model does not fit in the " + megabytes + " MB of memory that Java was given. "
                            + "Raise that with -Xmx, or move warehouses and routes into tables.");
        }
    }

    private Analysis resolve(
            FindingLog findings,
            Map<TableKind, TableFile> substitutes,
            Map<String, Double> overrides,
            Progress progress) {
        Statements statements = new Statements(findings);
        Resolver resolver = new Resolver(
                new Sources(findings, new SourceFiles(statements, substitutes), tables, progress),
                overrides,
                Map.of(),
                Map.of());
        return statements.all(ProductStatement.class).isEmpty()
                ? resolver.resolve()
                : resolver.resolveCatalogue(overrides);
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
        FindingLog findings = emptyLog(file);
        findings.add(code, findings.start(), message);
        return refusal(findings);
    }

    private static Analysis refusal(FindingLog findings) {
        return new Analysis(
                "",
                findings.model(),
                findings.sorted(),
                Map.of(),
                NetworkFactory.eINSTANCE.createInvNetwork(),
                new Trace(),
                List.of(),
                List.of(findings.file()),
                List.of(),
                List.of(),
                Optional.empty(),
                Optional.empty());
    }

    private static FindingLog emptyLog(Path file) {
        return new FindingLog(file, "", new Lines(""), InvFactory.eINSTANCE.createModel());
    }

    private static FindingLog addDecoding(FindingLog findings, List<TableProblem> problems) {
        for (TableProblem problem : problems) {
            findings.add(
                    problem,
                    problem.position()
                            .map(position -> new Origin(
                                    findings.model(),
                                    new Place(findings.file(), position.line(), position.column(), 0, 0)))
                            .orElse(findings.start()));
        }
        return findings;
    }
}
