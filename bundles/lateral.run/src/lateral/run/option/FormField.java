package lateral.run.option;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import lateral.dsl.ResolvedModel;

/**
 * A row of the launch form.
 *
 * @param key under which launch configurations store its text, so it never changes
 * @param label with an ampersand before its mnemonic
 * @param hint what belongs in it, or what it means to leave it empty
 * @param choices the names to offer, for a field that names something in the model
 */
public record FormField(
        String key,
        ValueType<?> type,
        String label,
        String hint,
        Optional<Function<ResolvedModel, List<String>>> choices) {

    public FormField(String key, ValueType<?> type, String label, String hint) {
        this(key, type, label, hint, Optional.empty());
    }

    /** Its name in a message. */
    public String title() {
        return label.replace("&", "");
    }
}
