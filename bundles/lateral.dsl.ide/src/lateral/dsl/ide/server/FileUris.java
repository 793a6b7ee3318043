package lateral.dsl.ide.server;

import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads file URIs in all the forms of RFC 8089, and forgives the clients that escape nothing. */
final class FileUris {
    private static final Pattern FILE = Pattern.compile("(?is)file:(?://([^/]*))?(/.*)");
    /** All that may not stand in the path of a URI: a percent sign that starts no escape, too. */
    private static final Pattern UNESCAPED = Pattern.compile("[^\\w/:.~%-]|%(?!\\p{XDigit}{2})");

    private FileUris() {}

    /** Empty for another scheme, and for another host unless this system has paths for its files. */
    static Optional<Path> path(String uri) {
        Matcher parts = FILE.matcher(uri);
        if (!parts.matches()) {
            return Optional.empty();
        }
        String host = parts.group(1);
        boolean local = host == null || host.isEmpty() || host.equalsIgnoreCase("localhost");
        String path = UNESCAPED.matcher(parts.group(2)).replaceAll(found -> escape(found.group()));
        try {
            return Optional.of(Path.of(URI.create("file://" + (local ? "" : host) + path)));
        } catch (IllegalArgumentException notOnThisSystem) {
            return Optional.empty();
        }
    }

    private static String escape(String character) {
        return HexFormat.of().withPrefix("%").formatHex(character.getBytes(StandardCharsets.UTF_8));
    }
}
