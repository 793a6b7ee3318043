package lateral.dsl.xtext;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import lateral.core.Progress;
import lateral.dsl.syntax.Limits;
import lateral.dsl.syntax.ModelEncoding;
import lateral.dsl.syntax.ModelParser;
import lateral.dsl.syntax.SyntaxError;
import lateral.dsl.syntax.Tokens;
import lateral.model.Model;
import lateral.tables.Lines;
import lateral.tables.Reading;
import lateral.tables.TextFiles;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.xtext.linking.lazy.LazyLinkingResource;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.resource.SaveOptions;
import org.eclipse.xtext.resource.XtextSyntaxDiagnostic;
import org.eclipse.xtext.util.LazyStringInputStream;

/** An {@code .inv} file in EMF. It is saved in the encoding in which it was found, and has the loader's syntax errors. */
@NonNullByDefault({})
public class InvResource extends LazyLinkingResource {
    private ModelEncoding encoding = ModelEncoding.UTF_8;
    private boolean encodingGiven;

    public InvResource() {
        // EMF would otherwise empty the file first, and lose it if the objects cannot be serialised.
        defaultSaveOptions =
                new HashMap<>(Map.of(OPTION_SAVE_ONLY_IF_CHANGED, OPTION_SAVE_ONLY_IF_CHANGED_MEMORY_BUFFER));
    }

    @Override
    protected void setEncodingFromOptions(Map<?, ?> options) {
        if (options != null && options.get(OPTION_ENCODING) instanceof String name) {
            encoding = new ModelEncoding(Charset.forName(name), false);
            encodingGiven = true;
        }
    }

    @Override
    public String getEncoding() {
        return encoding.charset().name();
    }

    @Override
    protected Reader createReader(InputStream input) throws IOException {
        String text = input instanceof LazyStringInputStream typed
                ? typed.getString()
                : decode(input.readNBytes(Limits.MODEL_SIZE + 1));
        Optional<SyntaxError> tooDeep = Limits.checkNesting(Tokens.of(text));
        if (tooDeep.isPresent()) {
            throw new IOException(tooDeep.get().message());
        }
        return new StringReader(text);
    }

    @Override
    protected void addSyntaxErrors() {
        if (!isValidationDisabled() && getParseResult().hasSyntaxErrors()) {
            INode root = getParseResult().getRootNode();
            String text = root.getText();
            Lines lines = new Lines(text);
            ModelParser.parse(text, lines, Progress.NONE)
                    .errors()
                    .forEach(error -> getErrors().add(new PlainSyntaxDiagnostic(root, error, lines)));
        }
    }

    /** Objects hold only part of a text with syntax errors, so such a text is saved as it was, or not at all. */
    @Override
    public void doSave(OutputStream output, Map<?, ?> options) throws IOException {
        setEncodingFromOptions(options);
        if (getContents().size() != 1 || !(getContents().get(0) instanceof Model model)) {
            throw new IOException("An .inv file holds one syntax model. Save a network as XMI.");
        }
        IParseResult parsed = getParseResult();
        String text;
        if (parsed != null && parsed.hasSyntaxErrors() && parsed.getRootASTElement() == model) {
            text = parsed.getRootNode().getText();
            if (!EcoreUtil.equals(
                    model, getParser().parse(new StringReader(text)).getRootASTElement())) {
                throw new IOException(
                        "The text has syntax errors, so saving changes would lose part of it. Mend those first.");
            }
        } else {
            text = getSerializer().serialize(model, SaveOptions.getOptions(options));
        }
        output.write(encoding.encode(text));
    }

    private String decode(byte[] bytes) throws IOException {
        if (bytes.length > Limits.MODEL_SIZE) {
            throw new IOException(Limits.TOO_LARGE);
        }
        if (encodingGiven) {
            return new String(bytes, encoding.charset());
        }
        Reading<TextFiles.DecodedText> decoded = TextFiles.decode(bytes);
        TextFiles.DecodedText text = decoded.value()
                .orElseThrow(() -> new IOException(decoded.problems().get(0).message()));
        encoding = ModelEncoding.of(bytes, text.charset());
        return text.content();
    }

    private static final class PlainSyntaxDiagnostic extends XtextSyntaxDiagnostic {
        private final SyntaxError error;
        private final Lines lines;

        PlainSyntaxDiagnostic(INode root, SyntaxError error, Lines lines) {
            super(root);
            this.error = error;
            this.lines = lines;
        }

        @Override
        public String getCode() {
            return error.code().toString();
        }

        @Override
        public String[] getData() {
            return new String[0];
        }

        @Override
        public String getMessage() {
            return error.message();
        }

        @Override
        public int getOffset() {
            return error.offset();
        }

        @Override
        public int getLength() {
            return error.length();
        }

        @Override
        public int getLine() {
            return lines.line(error.offset());
        }

        @Override
        public int getColumn() {
            return lines.column(error.offset());
        }

        @Override
        public int getLineEnd() {
            return lines.line(error.offset() + error.length());
        }

        @Override
        public int getColumnEnd() {
            return lines.column(error.offset() + error.length());
        }
    }
}
