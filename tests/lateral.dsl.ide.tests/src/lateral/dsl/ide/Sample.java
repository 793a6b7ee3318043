package lateral.dsl.ide;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A model whose caret is written as ¦, beside whatever tables a test has put into the folder. */
record Sample(ModelText model, int caret) {
    static final String DEPOTS = """
            param fuel = 0.25 * 2
            defaults { holding 1  shortage 9  demand 10 }
            warehouse Berlin { shortage 9.25 }
            warehouse "St. Pauli" { at 53.55, 9.96 }
            warehouse Köln { demand gamma(80, 25) }
            """;

    static Sample in(Path folder, String marked) {
        return new Sample(ModelText.of(folder.resolve("model.inv"), marked.replace("¦", "")), marked.indexOf('¦'));
    }

    static Sample of(String marked) {
        return in(Path.of("nowhere").toAbsolutePath(), marked);
    }

    static List<Path> examples() throws IOException {
        try (Stream<Path> files = Files.list(Path.of(System.getProperty("lateral.root"), "examples"))) {
            return files.filter(file -> file.toString().endsWith(".inv"))
                    .sorted()
                    .toList();
        }
    }

    List<String> codes() {
        return model.problems().stream()
                .map(problem -> problem.diagnostic().code())
                .toList();
    }
}
