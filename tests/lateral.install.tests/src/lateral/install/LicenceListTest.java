package lateral.install;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LicenceListTest {
    @ParameterizedTest
    @ValueSource(strings = {"releng/cli/target/lib", "releng/product/target/repository/plugins"})
    void docsNameEveryLibraryThatIsShipped(String folder) throws IOException {
        String page = Files.readString(User.CHECKOUT.resolve("docs/install.md"));
        List<String> listed = Pattern.compile("`([^`]+)`")
                .matcher(page.substring(page.indexOf("| Library |")))
                .results()
                .map(match -> match.group(1))
                .toList();

        try (Stream<Path> files = Files.list(User.CHECKOUT.resolve(folder))) {
            assertEquals(
                    List.of(),
                    files.map(file -> file.getFileName().toString())
                            .filter(name -> name.endsWith(".jar") && !name.startsWith("lateral."))
                            .filter(name -> listed.stream().noneMatch(name::startsWith))
                            .toList());
        }
    }
}
