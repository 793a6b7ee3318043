import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.Deflater;

/**
 * Turns a folder of bundles into the command line's class path, headed by {@code lateral.jar}. Signatures are dropped,
 * because signed jars are slow to load and left out of class-data sharing. The jars stay apart, so that each keeps its
 * own licence, services and plugin.properties.
 */
final class FlatClassPath {
    private static final Pattern SIGNING = Pattern.compile("META-INF/(MANIFEST\\.MF|[^/]+\\.(SF|RSA|DSA|EC))");

    /** EMF and Xtext ask for Eclipse's runtime, but start sooner when they do not find it. */
    private static final Pattern RUNTIME =
            Pattern.compile("org\\.(osgi|apache\\.felix|eclipse\\.(core|osgi|equinox(?!\\.common)))\\..*");

    private FlatClassPath() {}

    /** Takes the folder of bundles, a folder of files to put beside them, and the folder to fill. */
    public static void main(String[] arguments) throws IOException {
        Path lib = Files.createDirectories(Path.of(arguments[2]));
        try (Stream<Path> extras = Files.list(Path.of(arguments[1]))) {
            for (Path extra : extras.toList()) {
                Files.copy(extra, lib.resolve(extra.getFileName()), StandardCopyOption.REPLACE_EXISTING);
            }
        }
        List<String> names = new ArrayList<>();
        try (Stream<Path> bundles = Files.list(Path.of(arguments[0]))) {
            for (Path bundle : bundles.sorted().toList()) {
                String name = bundle.getFileName().toString().replaceFirst("_\\d+\\.\\d+\\.\\d+.*", ".jar");
                if (!RUNTIME.matcher(name).matches()) {
                    copyUnsigned(bundle, lib.resolve(name));
                    names.add(name);
                }
            }
        }
        // Java opens the jars in this order until it finds a class. ICU4J is the largest, and few commands need it.
        names.sort(Comparator.comparing(name -> name.startsWith("com.ibm.icu")));
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().put(Attributes.Name.MAIN_CLASS, "lateral.cli.Main");
        manifest.getMainAttributes().put(Attributes.Name.CLASS_PATH, String.join(" ", names));
        new JarOutputStream(Files.newOutputStream(lib.resolve("lateral.jar")), manifest).close();
    }

    private static void copyUnsigned(Path from, Path to) throws IOException {
        try (JarFile jar = new JarFile(from.toFile(), false)) {
            Manifest manifest = new Manifest();
            manifest.getMainAttributes().putAll(jar.getManifest().getMainAttributes());
            manifest.getMainAttributes().remove(Attributes.Name.CLASS_PATH);
            try (JarOutputStream out =
                    new JarOutputStream(new BufferedOutputStream(Files.newOutputStream(to)), manifest)) {
                out.setLevel(Deflater.BEST_SPEED);
                for (JarEntry entry : Collections.list(jar.entries())) {
                    if (!SIGNING.matcher(entry.getName()).matches()) {
                        out.putNextEntry(new JarEntry(entry.getName()));
                        try (InputStream content = jar.getInputStream(entry)) {
                            content.transferTo(out);
                        }
                    }
                }
            }
        }
    }
}
