package lateral.install;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.File;
import java.lang.reflect.Field;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.osgi.util.ManifestElement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Constants;

/** Holds this build to what has been released: the API packages, the commands, their flags and the diagnostic codes. */
@DisabledOnOs(OS.WINDOWS)
class ReleasedApiTest {
    private static final Path BASELINE = User.CHECKOUT.resolve("releng/released-api.txt");
    private static final Path LIB = User.CHECKOUT.resolve("releng/cli/target/lib");
    private static final String LATERAL =
            "\"$JAVA_HOME/bin/java\" -XX:TieredStopAtLevel=1 -jar \"$CHECKOUT/releng/cli/target/lib/lateral.jar\" ";
    private static final String CODES = "diagnostic codes";
    private static final String HEADER = """
            # What has been released, and must keep working. ReleasedApiTest fails if the build has lost a line of it.
            # At a release, `releng/test -Dlateral.release` adds what is new.
            """;

    @Test
    void nothingThatWasReleasedHasGoneOrChanged(@TempDir Path home) throws Exception {
        Promises released = Promises.parse(Files.readString(BASELINE));
        Promises now = new Promises();
        describeClasses(now);
        describeCommands(new User(home), now);
        describeRunCodes(new User(home), released, now);

        assertFalse(released.sections().isEmpty());
        assertEquals("", String.join("\n", released.brokenBy(now)));
        if (Boolean.getBoolean("lateral.release")) {
            Files.writeString(BASELINE, HEADER + now.text());
        }
    }

    private static void describeClasses(Promises promises) throws Exception {
        List<String> api = matches(
                "(?m)^\\| `(lateral\\.[a-z.]+)` \\|", Files.readString(User.CHECKOUT.resolve("docs/library.md")));
        URL[] classPath = {LIB.resolve("lateral.jar").toUri().toURL()};
        try (URLClassLoader loader = new URLClassLoader(classPath, ClassLoader.getPlatformClassLoader())) {
            for (File bundle : LIB.toFile().listFiles(file -> file.getName().matches("lateral\\..+\\.jar"))) {
                try (JarFile jar = new JarFile(bundle)) {
                    describeExports(jar, api, promises);
                    for (String name : classNames(jar)) {
                        if (api.contains(name.substring(0, name.lastIndexOf('.')))) {
                            Signatures.describe(loader.loadClass(name), promises);
                        }
                        if (name.endsWith("Code")) {
                            describeCodes(loader.loadClass(name), promises);
                        }
                    }
                }
            }
        }
    }

    private static List<String> classNames(JarFile jar) {
        return jar.stream()
                .map(JarEntry::getName)
                .filter(entry -> entry.endsWith(".class"))
                .map(entry -> entry.replaceFirst("\\.class$", "").replace('/', '.'))
                .toList();
    }

    private static void describeExports(JarFile jar, List<String> api, Promises promises) throws Exception {
        Attributes manifest = jar.getManifest().getMainAttributes();
        String bundle = manifest.getValue(Constants.BUNDLE_SYMBOLICNAME).split(";")[0];
        Stream.ofNullable(ManifestElement.parseHeader(
                        Constants.EXPORT_PACKAGE, manifest.getValue(Constants.EXPORT_PACKAGE)))
                .flatMap(Stream::of)
                .filter(export -> api.contains(export.getValue()))
                .filter(export -> export.getDirective("x-friends") == null && export.getDirective("x-internal") == null)
                .forEach(export -> promises.add("bundle " + bundle, "exports " + export.getValue()));
    }

    /** The codes of models and tables are the constants of enums whose names end in Code. */
    private static void describeCodes(Class<?> type, Promises promises) {
        Stream.of(type.getDeclaredFields())
                .filter(Field::isEnumConstant)
                .map(constant -> constant.getName().toLowerCase(Locale.ROOT).replace('_', '-'))
                .forEach(code -> promises.add(CODES, code));
    }

    /**
     * The codes of runs have no enum. One counts if it was released or the manual lists it, and the source spells it out.
     * Two more are put together at run time, so a run has to show them.
     */
    private static void describeRunCodes(User user, Promises released, Promises promises) throws Exception {
        StringBuilder source = new StringBuilder();
        try (Stream<Path> files = Files.walk(User.CHECKOUT.resolve("bundles"))) {
            for (Path file : files.filter(path -> path.toString().matches(".*/src/.*\\.java"))
                    .toList()) {
                source.append(Files.readString(file));
            }
        }
        Stream<String> listed = Stream.of(Files.readString(User.CHECKOUT.resolve("docs/results.md"))
                        .split("\n\n"))
                .filter(paragraph -> paragraph.contains("`internal-fault`"))
                .flatMap(paragraph -> matches("`([a-z-]+)`", paragraph).stream());
        Stream.concat(released.sections().get(CODES).stream(), listed)
                .filter(code -> source.indexOf('"' + code + '"') >= 0)
                .forEach(code -> promises.add(CODES, code));

        Files.writeString(user.home().resolve("bare.inv"), "warehouse A { holding 1  shortage 9  demand 5 }");
        for (String command : List.of("evaluate", "redistribute")) {
            matches("\\[([a-z-]+)]", user.run(LATERAL + command + " bare.inv").err())
                    .forEach(code -> promises.add(CODES, code));
        }
    }

    private static void describeCommands(User user, Promises promises) throws Exception {
        List<String> commands = new ArrayList<>(List.of(""));
        commands.addAll(matches(
                "(?m)^  ([a-z][a-z-]*)  +\\S", user.run(LATERAL + "--help").out()));
        for (String command : commands) {
            for (String flags : matches(
                    "(?m)^ {2,6}((?:-\\w, )?--[\\w-]+=?)",
                    user.run(LATERAL + command + " --help").out())) {
                Stream.of(flags.split(", "))
                        .forEach(flag -> promises.add(("command lateral " + command).strip(), flag));
            }
        }
    }

    private static List<String> matches(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
