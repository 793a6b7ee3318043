import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Gathers the licence texts and notices of libraries, in a folder for each, and fails if one has no licence. A jar's own
 * files come first. What it lacks is borrowed from other artifacts, which pom.xml names.
 */
final class LicenceTexts {
    private static final Pattern LEGAL_FILE = Pattern.compile(
            "(?i)(META-INF/)?(licen[cs]e|notice|copying|AL2\\.0|LGPL)[^/]*|about[^/]*\\.html|(about_files|license)/.*[^/]");

    /** Words from the terms of the Apache, MIT, BSD, Eclipse and GNU licences. A mere link to a licence has none of them. */
    private static final Pattern TERMS = Pattern.compile("TERMS AND CONDITIONS FOR (USE|COPYING)"
            + "|Permission is hereby granted|Redistribution and use|THE ACCOMPANYING PROGRAM IS PROVIDED");

    /** The first is in the public domain, and the second under 0BSD, which asks for no notice. */
    private static final Set<String> NEED_NO_TEXT = Set.of("org.aopalliance", "org.tukaani.xz");

    private LicenceTexts() {}

    /** Takes the folder to fill, the folder of borrowed texts, and folders of jars. */
    public static void main(String[] arguments) throws IOException {
        Path out = Path.of(arguments[0]);
        List<Path> borrowed = list(Path.of(arguments[1]));
        List<String> unlicensed = new ArrayList<>();
        for (String folder : Arrays.copyOfRange(arguments, 2, arguments.length)) {
            for (Path jar : list(Path.of(folder))) {
                String file = jar.getFileName().toString();
                String name = file.replaceFirst("(_\\d+\\.\\d+\\.\\d+.*)?\\.jar$", "");
                if (file.endsWith(".jar")
                        && !file.startsWith("lateral.")
                        && !gather(jar, name, borrowed, out)
                        && !NEED_NO_TEXT.contains(name)) {
                    unlicensed.add(name);
                }
            }
        }
        if (!unlicensed.isEmpty()) {
            System.err.println("No licence text for " + unlicensed + ". Name its source in releng/licences/pom.xml.");
            System.exit(1);
        }
    }

    /** Returns whether the terms of a licence are among the library's texts. */
    private static boolean gather(Path jar, String name, List<Path> borrowed, Path out) throws IOException {
        Map<Path, byte[]> texts = new TreeMap<>();
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (LEGAL_FILE.matcher(entry.getName()).matches()) {
                    texts.put(
                            Path.of(name, entry.getName().replaceFirst("^META-INF/", "")),
                            zip.getInputStream(entry).readAllBytes());
                }
            }
        }
        for (Path folder : borrowed) {
            if (name.startsWith(folder.getFileName().toString())) {
                borrow(folder, texts);
            }
        }
        for (Map.Entry<Path, byte[]> text : texts.entrySet()) {
            Path file = out.resolve(text.getKey());
            Files.createDirectories(file.getParent());
            Files.write(file, text.getValue());
        }
        return texts.values().stream()
                .anyMatch(text -> TERMS.matcher(new String(text, StandardCharsets.ISO_8859_1))
                        .find());
    }

    /** Of a source file, only the first comment is taken. */
    private static void borrow(Path folder, Map<Path, byte[]> texts) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (file.toString().endsWith(".java")) {
                    texts.put(folder.getFileName().resolve("COPYRIGHT"), firstComment(Files.readString(file)));
                } else {
                    texts.putIfAbsent(folder.getFileName().resolve(file.getFileName()), Files.readAllBytes(file));
                }
            }
        }
    }

    private static byte[] firstComment(String source) {
        String comment = source.substring(source.indexOf("/*") + 1, source.indexOf("*/"));
        return (comment.replaceAll("(?m)^ ?\\*+ ?", "").replace("<p>", "").strip() + "\n")
                .getBytes(StandardCharsets.UTF_8);
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }
}
