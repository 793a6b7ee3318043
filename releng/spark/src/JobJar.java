import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;

/** Merges the Spark job's classes and the jars of the command line into the one jar that spark-submit takes. */
final class JobJar {
    /** The job draws nothing and serves no editor, and Spark has ICU4J and the API of Log4j. */
    private static final Pattern LEFT_OUT = Pattern.compile(
            "lateral(\\.cli|\\.dsl\\.ide)?\\.jar|(picocli|org\\.(jfree|apache\\.(batik|log4j|xmlgraphics)|eclipse\\.lsp4j)|com\\.ibm\\.icu).*");

    /** Each library has its own of these. They are among the licence texts, in a folder with its name. */
    private static final Pattern NOTICE = Pattern.compile("(?i)(META-INF/)?(LICEN[CS]E|NOTICE|about)[^/]*");

    private static final Pattern DROPPED = Pattern.compile(
            ".*/|META-INF/(MANIFEST\\.MF|(maven|proguard)/.*)|(.*/)?module-info\\.class|log4j\\.properties|plugin\\.xml|modeling32\\.png");

    /** EMF reads its messages from this file at the root of the jar, so those of all bundles are joined. */
    private static final String MESSAGES = "plugin.properties";

    /**
     * Spark's jars come first on the class path, and hold other versions of these libraries, such as an ANTLR that Xtext
     * cannot use. So ours move to other packages. The pattern fits the names of classes and of files.
     */
    private static final Pattern CLASHING = Pattern.compile(
            "(com[./]google|jakarta[./]inject|org[./](antlr|aopalliance|apache[./]commons))[./][\\w./$-]*");

    private static final Remapper RELOCATION = new Remapper(Opcodes.ASM9) {
        @Override
        public String map(String name) {
            return relocated(name);
        }

        @Override
        public Object mapValue(Object constant) {
            return constant instanceof String name ? relocated(name) : super.mapValue(constant);
        }
    };

    private final JarOutputStream out;
    private final Set<String> written = new HashSet<>();
    private final ByteArrayOutputStream messages = new ByteArrayOutputStream();

    private JobJar(JarOutputStream out) {
        this.out = out;
    }

    /** Takes the folder of the job's classes, the command line's lib folder, the jar to write, and the folder of licence texts. */
    public static void main(String[] arguments) throws IOException {
        Path classes = Path.of(arguments[0]);
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().put(Attributes.Name.MAIN_CLASS, "lateral.spark.CatalogueJob");
        try (JarOutputStream out = new JarOutputStream(
                        new BufferedOutputStream(Files.newOutputStream(Path.of(arguments[2]))), manifest);
                Stream<Path> own = Files.walk(classes);
                Stream<Path> libraries = Files.list(Path.of(arguments[1]))) {
            JobJar merged = new JobJar(out);
            for (Path file : own.filter(Files::isRegularFile).sorted().toList()) {
                merged.add(classes.relativize(file).toString().replace('\\', '/'), Files.readAllBytes(file));
            }
            List<String> names = new ArrayList<>();
            for (Path library : libraries.sorted().toList()) {
                String name = library.getFileName().toString();
                if (name.endsWith(".jar") && !LEFT_OUT.matcher(name).matches()) {
                    merged.addLibrary(library);
                    names.add(name);
                }
            }
            merged.addLicences(Path.of(arguments[3]), names);
            merged.add(MESSAGES, merged.messages.toByteArray());
        }
    }

    /** A folder of texts holds for the libraries whose names begin with its own. */
    private void addLicences(Path licences, List<String> libraries) throws IOException {
        try (Stream<Path> texts = Files.walk(licences)) {
            for (Path text : texts.filter(Files::isRegularFile).sorted().toList()) {
                Path place = licences.relativize(text);
                if (libraries.stream()
                        .anyMatch(name -> name.startsWith(place.getName(0).toString()))) {
                    add("META-INF/licences/" + place.toString().replace('\\', '/'), Files.readAllBytes(text));
                }
            }
        }
    }

    private void addLibrary(Path library) throws IOException {
        try (JarFile jar = new JarFile(library.toFile(), false)) {
            for (JarEntry entry : Collections.list(jar.entries())) {
                String path = entry.getName();
                byte[] content = jar.getInputStream(entry).readAllBytes();
                if (path.equals(MESSAGES)) {
                    messages.write(content);
                    messages.write('\n');
                } else if (!NOTICE.matcher(path).matches()
                        && !DROPPED.matcher(path).matches()) {
                    add(path, content);
                }
            }
        }
    }

    private void add(String path, byte[] content) throws IOException {
        if (!written.add(path)) {
            throw new IOException("Two libraries have " + path + ". Say in JobJar what becomes of it.");
        }
        out.putNextEntry(new JarEntry(relocated(path)));
        out.write(path.endsWith(".class") ? relocated(content) : content);
    }

    private static String relocated(String name) {
        if (!CLASHING.matcher(name).matches()) {
            return name;
        }
        return (name.contains("/") ? "lateral/relocated/" : "lateral.relocated.") + name;
    }

    private static byte[] relocated(byte[] compiled) {
        ClassWriter writer = new ClassWriter(0);
        new ClassReader(compiled).accept(new ClassRemapper(writer, RELOCATION), 0);
        return writer.toByteArray();
    }
}
