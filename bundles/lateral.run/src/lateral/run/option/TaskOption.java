package lateral.run.option;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import lateral.dsl.ResolvedModel;

/**
 * An option of a task, declared once as a constant of that task.
 *
 * @param <T> the type of its value
 */
public final class TaskOption<T> {
    private final String key;
    private final ValueType<T> type;
    private final OptionUsage usage;
    private final OptionForm form;
    private final Optional<T> fallback;
    private final Optional<String> whenMissing;
    private final Function<T, Optional<String>> check;

    /**
     * How the command line asks for an option.
     *
     * @param placeholder stands for the value in the help, such as {@code SHARE}
     */
    public record OptionUsage(String flag, String placeholder, String help) {}

    private TaskOption(OptionBuilder<T> declared) {
        key = declared.key;
        type = declared.type;
        usage = declared.usage.orElseThrow(() -> new IllegalStateException(declared.key + " has no flag."));
        if (declared.fields.isEmpty()) {
            throw new IllegalStateException(key + " has no field in the launch form.");
        }
        form = new OptionForm(declared.fields, declared.template, declared.initial, declared.proposal);
        fallback = declared.fallback;
        whenMissing = declared.whenMissing;
        check = declared.check;
    }

    /** @param key under which results and launch configurations store the option, so it never changes */
    public static <T> OptionBuilder<T> of(String key, ValueType<T> type) {
        return new OptionBuilder<>(key, type);
    }

    public String key() {
        return key;
    }

    public ValueType<T> type() {
        return type;
    }

    public OptionUsage usage() {
        return usage;
    }

    public OptionForm form() {
        return form;
    }

    public boolean isRequired() {
        return whenMissing.isPresent();
    }

    Optional<T> fallback() {
        return fallback;
    }

    /** What is wrong with this option's value or with its absence, in a sentence for the user. */
    public Optional<String> problem(OptionValues values) {
        Optional<T> value = values.find(this);
        return value.isPresent() ? check.apply(value.get()) : whenMissing;
    }

    @Override
    public String toString() {
        return key;
    }

    /** Declares an option. It needs a flag and a field, and all else may be left out. */
    public static final class OptionBuilder<T> {
        private final String key;
        private final ValueType<T> type;
        private Optional<OptionUsage> usage = Optional.empty();
        private List<FormField> fields = List.of();
        private String template = "%s";
        private UnaryOperator<String> initial = model -> "";
        private Function<ResolvedModel, List<String>> proposal = model -> List.of();
        private Optional<T> fallback = Optional.empty();
        private Optional<String> whenMissing = Optional.empty();
        private Function<T, Optional<String>> check = value -> Optional.empty();

        private OptionBuilder(String key, ValueType<T> type) {
            this.key = key;
            this.type = type;
        }

        /** See {@link OptionUsage}. */
        public OptionBuilder<T> flag(String flag, String placeholder, String help) {
            usage = Optional.of(new OptionUsage(flag, placeholder, help));
            return this;
        }

        /** See {@link FormField}. */
        public OptionBuilder<T> field(String label, String hint) {
            return fields("%s", new FormField(key, type, label, hint));
        }

        /** A field that offers names from the model. */
        public OptionBuilder<T> field(String label, String hint, Function<ResolvedModel, List<String>> choices) {
            return fields("%s", new FormField(key, type, label, hint, Optional.of(choices)));
        }

        /** For a value that is typed in parts. See {@link OptionForm}, as for the next two. */
        public OptionBuilder<T> fields(String joinedAs, FormField... parts) {
            template = joinedAs;
            fields = List.of(parts);
            return this;
        }

        public OptionBuilder<T> initially(UnaryOperator<String> textForModelName) {
            initial = textForModelName;
            return this;
        }

        public OptionBuilder<T> proposing(Function<ResolvedModel, List<String>> texts) {
            proposal = texts;
            return this;
        }

        /** The value if none is given. A stored request has it too. */
        public OptionBuilder<T> orElse(T value) {
            fallback = Optional.of(value);
            return this;
        }

        public OptionBuilder<T> required(String otherwise) {
            whenMissing = Optional.of(otherwise);
            return this;
        }

        public OptionBuilder<T> check(Predicate<T> holds, String otherwise) {
            return check(value -> holds.test(value) ? Optional.empty() : Optional.of(otherwise));
        }

        /** Checks are made in the order in which they are declared. */
        public OptionBuilder<T> check(Function<T, Optional<String>> problem) {
            Function<T, Optional<String>> earlier = check;
            check = value -> earlier.apply(value).or(() -> problem.apply(value));
            return this;
        }

        public TaskOption<T> build() {
            return new TaskOption<>(this);
        }
    }
}
