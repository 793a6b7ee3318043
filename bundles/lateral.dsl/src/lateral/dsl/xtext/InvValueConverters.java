package lateral.dsl.xtext;

import lateral.dsl.syntax.Spelling;
import lateral.model.check.Phrases;
import lateral.tables.Names;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.conversion.ValueConverterException;
import org.eclipse.xtext.nodemodel.INode;

/** Turns tokens into the values of attributes, and back. It needs no injector, so the command line can do without. */
@NonNullByDefault({})
public final class InvValueConverters implements IValueConverterService {
    @Override
    public Object toValue(String text, String rule, INode node) {
        // The parser asks even for a token that is missing, and would log an exception with its stack trace.
        if (text == null) {
            return null;
        }
        return switch (simpleName(rule)) {
            case "NUMBER" -> Double.valueOf(text);
            case "QUOTED" -> Spelling.unquote(text);
            // A large model repeats each name thousands of times.
            default -> Names.normalize(Spelling.unquote(text)).intern();
        };
    }

    @Override
    public String toString(Object value, String rule) {
        if (value instanceof Double number
                ? !Double.isFinite(number)
                : value == null || value.toString().matches("(?s).*[\\r\\n].*")) {
            throw new ValueConverterException(
                    "A model's text cannot hold " + Phrases.cite(String.valueOf(value)) + ".", null, null);
        }
        return switch (simpleName(rule)) {
            case "NUMBER" -> Phrases.exact((Double) value);
            case "QUOTED" -> Spelling.quote(value.toString());
            case "NameText" -> Spelling.name(value.toString());
            default -> value.toString();
        };
    }

    private static String simpleName(String rule) {
        return rule.substring(rule.lastIndexOf('.') + 1);
    }
}
