package lateral.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import lateral.report.document.Picture;
import lateral.report.picture.Pictures;
import lateral.report.picture.Theme;
import lateral.run.Result;
import lateral.run.Task;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("fonts")
class PicturesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource("lateral.report.Samples#storedNames")
    void everyPictureIsDrawnAtAnySizeOnEitherGround(String name) throws IOException {
        List<Picture> pictures = Samples.blocks(Samples.stored(name), Picture.class);
        assertTrue(pictures.size() >= 2);
        for (Picture picture : pictures) {
            BufferedImage dark =
                    ImageIO.read(new ByteArrayInputStream(Pictures.png(picture, 400, 240, 1.5, Theme.DARK)));
            assertEquals(List.of(600, 360), List.of(dark.getWidth(), dark.getHeight()));
            assertEquals(Theme.DARK.background(), dark.getRGB(0, 0) & 0xffffff);
            assertTrue(
                    Arrays.stream(dark.getRGB(0, 100, 600, 200, null, 0, 600))
                                    .distinct()
                                    .count()
                            > 20,
                    picture.title());
            assertEquals(1, Pictures.image(picture, 0, 0, 1, Theme.LIGHT).getWidth());
        }
    }

    @Test
    void drawingLeavesTheHeadlessSettingToTheApplication() throws Exception {
        assertTrue(textOf(Samples.stored("optimize"), Picture.Kind.LEVELS).contains("Kiel"));
        String setting = System.getProperty("java.awt.headless");
        assertEquals(
                ManagementFactory.getRuntimeMXBean().getInputArguments().contains("-Djava.awt.headless=true"),
                "true".equals(setting));
    }

    @Test
    void contoursAreLabelledAndTheOptimumIsMarked() throws Exception {
        Result result = Samples.stored("optimize");
        String text = textOf(result, Picture.Kind.CONTOURS);
        assertTrue(text.contains("Optimum (") && text.contains("Level at Lübeck"), text);
        long labels = Pattern.compile("\\d+")
                .matcher(text)
                .results()
                .filter(number -> Double.parseDouble(number.group())
                        > result.cost().orElseThrow().total())
                .count();
        assertTrue(labels >= 4, text);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 35})
    void everyWarehouseIsNamedWhileThereIsRoom(int count) throws Exception {
        Result result = redistribution(count);
        for (Picture.Kind kind : List.of(Picture.Kind.LEVELS, Picture.Kind.NETWORK, Picture.Kind.TABLEAU)) {
            String text = textOf(result, kind);
            IntStream.range(0, count).forEach(k -> assertTrue(text.contains("W" + k + "x"), kind + " lacks " + k));
        }
    }

    @Test
    void aLargeTableauSaysThatItIsCutDown() throws Exception {
        assertTrue(textOf(redistribution(120), Picture.Kind.TABLEAU)
                .contains("Only the warehouses with the largest shipments"));
    }

    private Result redistribution(int count) throws IOException {
        StringBuilder model = new StringBuilder("defaults { holding 1  shortage 9  demand 10 }\nroutes all cost 1\n");
        IntStream.range(0, count).forEach(k -> model.append("warehouse W" + k + "x {}\n"));
        model.append(IntStream.range(0, count)
                .mapToObj(k -> "W" + k + "x stock " + (k % 2 == 0 ? 105 + k % 17 : 95 - k % 13) + " demand 100")
                .collect(Collectors.joining("\n", "observation Now {\n", "}")));
        return Samples.solve(Task.REDISTRIBUTE, model.toString(), folder);
    }

    /** Parsing also shows that the SVG is well-formed. */
    private static String textOf(Result result, Picture.Kind kind) throws Exception {
        Picture picture = Samples.blocks(result, Picture.class).stream()
                .filter(each -> each.kind() == kind)
                .findFirst()
                .orElseThrow();
        String svg = Pictures.svg(picture, 960, Pictures.preferredHeight(picture, 960), Theme.LIGHT)
                .replace("</text>", "|</text>");
        return DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)))
                .getDocumentElement()
                .getTextContent();
    }
}
