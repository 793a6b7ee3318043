package lateral.report.json;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import lateral.run.Cost;
import lateral.run.answer.FigureValues;
import lateral.run.answer.WarehouseFigure;
import lateral.run.option.OptionValues;
import lateral.run.option.TaskOption;
import lateral.run.option.ValueType;

/** The fields that follow from declarations: one for each option of a task, and one for each warehouse figure. */
final class DeclaredFields {
    private DeclaredFields() {}

    /** @param codecs for each type of value, a codec of the same Java type */
    static Schema<OptionValues> options(List<TaskOption<?>> options, Map<ValueType<?>, Codec<?>> codecs) {
        Schema<OptionValues> schema = Schema.madeBy(values -> {
            OptionValues read = OptionValues.NONE;
            for (int k = 0; k < options.size(); k++) {
                if (values.get(k) instanceof Optional<?> value && value.isPresent()) {
                    read = read.withUnchecked(options.get(k), Objects.requireNonNull(value.get()));
                }
            }
            return read;
        });
        for (TaskOption<?> option : options) {
            schema = withOption(schema, option, Objects.requireNonNull(codecs.get(option.type())));
        }
        return schema;
    }

    static Schema<FigureValues> figures() {
        Schema<FigureValues> schema = Schema.madeBy(values -> new FigureValues(figure -> {
            Object value = values.get(figure.ordinal());
            return value instanceof OptionalDouble optional ? optional.orElse(Double.NaN) : (Double) value;
        }));
        for (WarehouseFigure figure : WarehouseFigure.values()) {
            schema = figure.isOriginal() && !figure.measuresService()
                    ? schema.field(figure.key(), Codec.NUMBER, figures -> figures.get(figure))
                    : schema.optionalNumber(figure.key(), figures -> Cost.ifFinite(figures.get(figure)));
        }
        return schema;
    }

    @SuppressWarnings("unchecked")
    private static <V> Schema<OptionValues> withOption(
            Schema<OptionValues> schema, TaskOption<V> option, Codec<?> codec) {
        return schema.optional(option.key(), (Codec<V>) codec, values -> values.find(option));
    }
}
