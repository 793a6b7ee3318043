package lateral.install;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A name in a stack trace, a review or Open Type should lead to one class. */
class ClassNamesTest {
    @Test
    void noTwoHandWrittenClassesShareAName() throws IOException {
        Path bundles = User.CHECKOUT.resolve("bundles");
        try (Stream<Path> files = Files.walk(bundles)) {
            Map<Path, List<Path>> byName = files.map(bundles::relativize)
                    .filter(file -> file.toString().endsWith(".java")
                            && file.getName(1).toString().equals("src"))
                    .filter(file -> !file.endsWith("package-info.java"))
                    .collect(Collectors.groupingBy(Path::getFileName));

            assertFalse(byName.isEmpty());
            assertEquals(
                    List.of(),
                    byName.values().stream().filter(same -> same.size() > 1).toList());
        }
    }
}
