package lateral.run.option;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import lateral.dsl.ResolvedModel;

/**
 * How the launch form asks for one option.
 *
 * @param template makes the command line's text from the texts of the fields, as {@link String#formatted} does
 * @param initial what a new configuration has in the first field, given the model's name
 * @param proposal texts for all fields once the model is read, if the first is still empty
 */
public record OptionForm(
        List<FormField> fields,
        String template,
        UnaryOperator<String> initial,
        Function<ResolvedModel, List<String>> proposal) {

    public OptionForm {
        fields = List.copyOf(fields);
    }
}
