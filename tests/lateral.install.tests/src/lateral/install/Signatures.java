package lateral.install;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Words what other programs can see of a Java type as promises. */
final class Signatures {
    /** Every type has these, or loses nothing that a caller could notice when it stops being a record. */
    private static final Set<Class<?>> ROOTS = Set.of(Object.class, Record.class, Enum.class);

    /** EMF's interfaces gain a method with each new feature, so the manual has always said not to implement them. */
    private static final String GENERATED = "lateral.model.network";

    private Signatures() {}

    /** Adds nothing for a type that other packages cannot see. */
    static void describe(Class<?> type, Promises promises) {
        if (!isVisible(type)) {
            return;
        }
        boolean open = canBeExtended(type);
        Stream.of(
                        Stream.of(kind(type) + variables(type.getTypeParameters())),
                        open ? Stream.of(Promises.OPEN) : Stream.<String>empty(),
                        supertypes(type).map(supertype -> "is a " + name(supertype)),
                        Stream.of(type.getDeclaredConstructors())
                                .filter(Signatures::isVisible)
                                .map(constructor -> access(constructor) + "new" + parameters(constructor)),
                        members(type, Class::getFields, Class::getDeclaredFields)
                                .map(Signatures::field),
                        methods(type).map(method -> method(method, open)),
                        methods(type)
                                .filter(method -> open && Modifier.isAbstract(method.getModifiers()))
                                .map(method -> Promises.OBLIGATION + method.getName() + parameters(method)))
                .flatMap(lines -> lines)
                .forEach(line -> promises.add(type.getName(), line));
    }

    private static String kind(Class<?> type) {
        if (type.isInterface()) {
            return "interface";
        }
        return type.isEnum() ? "enum" : Modifier.isAbstract(type.getModifiers()) ? "abstract class" : "class";
    }

    private static boolean canBeExtended(Class<?> type) {
        return !Modifier.isFinal(type.getModifiers())
                && !type.isSealed()
                && !type.getPackageName().equals(GENERATED)
                && (type.isInterface()
                        || Stream.of(type.getDeclaredConstructors()).anyMatch(Signatures::isVisible));
    }

    private static Stream<Type> supertypes(Class<?> type) {
        return Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .filter(supertype -> !ROOTS.contains(raw(supertype)))
                .flatMap(supertype -> Stream.concat(Stream.of(supertype), supertypes(raw(supertype))))
                .filter(supertype -> isVisible(raw(supertype)));
    }

    /** Inherited ones count, so that a method may move up. Of the JDK's own, only those that are left to implement. */
    private static Stream<Method> methods(Class<?> type) {
        return members(type, Class::getMethods, Class::getDeclaredMethods)
                .filter(method -> !method.getDeclaringClass().getName().startsWith("java.")
                        || Modifier.isAbstract(method.getModifiers()))
                .filter(method -> Stream.of(Object.class.getMethods())
                        .noneMatch(common -> common.getName().equals(method.getName())
                                && Arrays.equals(common.getParameterTypes(), method.getParameterTypes())));
    }

    private static <M extends Member> Stream<M> members(
            Class<?> type, Function<Class<?>, M[]> allPublic, Function<Class<?>, M[]> declared) {
        return Stream.concat(Stream.of(allPublic.apply(type)), Stream.of(declared.apply(type)))
                .filter(Signatures::isVisible);
    }

    private static String field(Field field) {
        return access(field) + name(field.getGenericType()) + " " + field.getName()
                + (Modifier.isFinal(field.getModifiers()) ? "" : ", assignable");
    }

    private static String method(Method method, boolean open) {
        String generic = variables(method.getTypeParameters());
        return access(method)
                + (open && Modifier.isFinal(method.getModifiers()) ? "final " : "")
                + (generic.isEmpty() ? "" : generic + " ")
                + name(method.getGenericReturnType()) + " " + method.getName() + parameters(method);
    }

    private static String access(Member member) {
        return (Modifier.isProtected(member.getModifiers()) ? "protected " : "")
                + (Modifier.isStatic(member.getModifiers()) ? "static " : "");
    }

    private static String parameters(Executable executable) {
        String parameters = names(Stream.of(executable.getGenericParameterTypes()), ", ");
        String checked = names(
                Stream.of(executable.getExceptionTypes())
                        .filter(thrown -> !RuntimeException.class.isAssignableFrom(thrown))
                        .sorted(Comparator.comparing(Class::getName)),
                ", ");
        return "(" + (executable.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters) + ")"
                + (checked.isEmpty() ? "" : " throws " + checked);
    }

    private static String variables(TypeVariable<?>[] variables) {
        return variables.length == 0
                ? ""
                : Stream.of(variables)
                        .map(variable ->
                                variable.getName() + " extends " + names(Stream.of(variable.getBounds()), " & "))
                        .collect(Collectors.joining(", ", "<", ">"));
    }

    private static String names(Stream<? extends Type> types, String separator) {
        return types.map(Signatures::name).collect(Collectors.joining(separator));
    }

    private static String name(Type type) {
        return type.getTypeName().replaceAll("\\bjava\\.(lang|util)\\.(?=[A-Z])", "");
    }

    private static Class<?> raw(Type type) {
        return (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
    }

    private static boolean isVisible(Class<?> type) {
        return isVisible(type.getModifiers())
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    private static boolean isVisible(Member member) {
        return isVisible(member.getModifiers()) && !member.isSynthetic();
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }
}
