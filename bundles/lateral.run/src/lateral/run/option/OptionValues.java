package lateral.run.option;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/** The values that were given to options. Instances are immutable. */
public final class OptionValues {
    public static final OptionValues NONE = new OptionValues(Map.of());

    private final Map<TaskOption<?>, Object> given;

    private OptionValues(Map<TaskOption<?>, Object> given) {
        this.given = given;
    }

    public <T> OptionValues with(TaskOption<T> option, T value) {
        return withUnchecked(option, value);
    }

    /**
     * For code that goes through options of any type.
     *
     * @throws ClassCastException if the value is not of the option's type
     */
    public OptionValues withUnchecked(TaskOption<?> option, Object value) {
        Map<TaskOption<?>, Object> changed = new HashMap<>(given);
        changed.put(option, option.type().javaType().cast(value));
        // So that giving the default equals giving nothing.
        option.fallback().ifPresent(fallback -> changed.remove(option, fallback));
        return new OptionValues(changed);
    }

    public OptionValues without(TaskOption<?> option) {
        Map<TaskOption<?>, Object> changed = new HashMap<>(given);
        changed.remove(option);
        return new OptionValues(changed);
    }

    /** The given value, or else the option's default if it has one. */
    public <T> Optional<T> find(TaskOption<T> option) {
        Object value = given.get(option);
        return value == null
                ? option.fallback()
                : Optional.of(option.type().javaType().cast(value));
    }

    /** For an option that is required or has a default. */
    public <T> T get(TaskOption<T> option) {
        return find(option).orElseThrow(() -> new IllegalStateException("The option " + option + " has no value."));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof OptionValues values && given.equals(values.given);
    }

    @Override
    public int hashCode() {
        return given.hashCode();
    }

    @Override
    public String toString() {
        return given.toString();
    }
}
