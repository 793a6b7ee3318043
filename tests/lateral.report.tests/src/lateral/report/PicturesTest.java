package lateral.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Color;
import java.awt.color.ColorSpace;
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
import lateral.run.answer.Performance;
import lateral.run.answer.PlanAnswer;
import lateral.run.task.RedistributeTask;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("fonts")
class PicturesTest {
    /** The contrast ratio that WCAG 2 asks of text. */
    private static final double READABLE = 4.5;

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
            assertTrue(contrast(dark, Theme.DARK) >= READABLE, picture.title());
            assertTrue(
                    contrast(Pictures.image(picture, 400, 240, 1.5, Theme.LIGHT), Theme.LIGHT) >= READABLE,
                    picture.title());
            assertEquals(1, Pictures.image(picture, 0, 0, 1, Theme.LIGHT).getWidth());
        }
    }

    @Test
    void drawingLeavesTheHeadlessSettingToTheApplication() throws Exception {
        assertTrue(textOf(Samples.stored("optimize"), "levels").contains("Kiel"));
        String setting = System.getProperty("java.awt.headless");
        assertEquals(
                ManagementFactory.getRuntimeMXBean().getInputArguments().contains("-Djava.awt.headless=true"),
                "true".equals(setting));
    }

    @Test
    void contoursAreLabelledAndTheOptimumIsMarked() throws Exception {
        Result result = Samples.stored("optimize");
        String text = textOf(result, "contours");
        assertTrue(text.contains("Optimum (") && text.contains("Level at Lübeck"), text);
        long labels = Pattern.compile("\\d+")
                .matcher(text)
                .results()
                .filter(number ->
                        Double.parseDouble(number.group()) > plan(result).cost().total())
                .count();
        assertTrue(labels >= 4, text);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 35})
    void everyWarehouseIsNamedWhileThereIsRoom(int count) throws Exception {
        Result result = redistribution(count);
        for (String id : List.of("levels", "network", "tableau")) {
            String text = textOf(result, id);
            IntStream.range(0, count).forEach(k -> assertTrue(text.contains("W" + k + "x"), id + " lacks " + k));
        }
    }

    @Test
    void theCostBarsAreAsLongAsTheirCostsAndLabelledWithThem() throws Exception {
        Result result = Samples.stored("redistribute");
        assertShows(
                textOf(result, "cost_split"),
                "With transshipment",
                "138.00",
                "Without transshipment",
                "453.00",
                "Shortage");
        BufferedImage image = Pictures.image(picture(result, "cost_split"), 1200, 200, 1, Theme.LIGHT);
        Performance plan = plan(result);
        List<Long> shortages = shortageBars(image);
        assertEquals(2, shortages.size(), shortages.toString());
        assertEquals(
                plan.cost().shortage()
                        / plan.withoutTransshipment().orElseThrow().shortage(),
                (double) shortages.get(0) / shortages.get(1),
                0.01);
    }

    @Test
    void theMapAndTheTableauShowWhatToShip() throws Exception {
        Result result = Samples.stored("redistribute");
        assertShows(textOf(result, "network"), "Kiel", "Lübeck", "35", "Shipment");
        assertShows(textOf(result, "tableau"), "Kiel", "Lübeck", "1.50", "35", "44");
    }

    @Test
    void linesAndMarksAreNamedInALegend() throws Exception {
        assertShows(
                textOf(Samples.stored("sweep"), "sweep_cost"),
                "With transshipment",
                "Without transshipment",
                "Expected cost");
        assertShows(textOf(Samples.stored("sweep"), "sweep_levels"), "Kiel", "Lübeck", "Level");
        assertShows(
                textOf(Samples.stored("simulate"), "trace"),
                "Mean cost so far",
                "Shipped",
                "Unmet demand",
                "Period",
                "12");
        assertShows(textOf(Samples.stored("evaluate"), "levels"), "Level", "Optimum", "Mean demand");
    }

    @Test
    void aLargeTableauSaysThatItIsCutDown() throws Exception {
        assertTrue(textOf(redistribution(120), "tableau").contains("Only the warehouses with the largest shipments"));
    }

    private static void assertShows(String text, String... labels) {
        List<String> shown = List.of(text.split("\\|"));
        for (String label : labels) {
            assertTrue(shown.stream().anyMatch(each -> each.strip().equals(label)), label + " is not in " + text);
        }
    }

    /** The lengths in pixels of the bars that have the legend's colour for shortage, from top to bottom. */
    private static List<Long> shortageBars(BufferedImage image) {
        int legendRow = 14;
        int[] legend = image.getRGB(0, legendRow, image.getWidth(), 1, null, 0, image.getWidth());
        // A key is a square of one colour, which no letter is. Shortage is the second key.
        int shortage = IntStream.range(0, legend.length - 10)
                .filter(x -> legend[x] != legend[legend.length - 1]
                        && IntStream.range(x, x + 10).allMatch(k -> legend[k] == legend[x]))
                .map(x -> legend[x])
                .distinct()
                .toArray()[1];
        return IntStream.range(2 * legendRow, image.getHeight())
                .mapToObj(y -> IntStream.range(0, image.getWidth())
                        .filter(x -> image.getRGB(x, y) == shortage)
                        .count())
                .filter(length -> length > 0)
                .distinct()
                .toList();
    }

    /** The highest contrast ratio of any pixel to the ground. */
    private static double contrast(BufferedImage image, Theme theme) {
        double ground = luminance(theme.background()) + 0.05;
        return Arrays.stream(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .distinct()
                .mapToDouble(pixel -> luminance(pixel) + 0.05)
                .map(ink -> Math.max(ink / ground, ground / ink))
                .max()
                .orElseThrow();
    }

    private static double luminance(int rgb) {
        return new Color(rgb).getColorComponents(ColorSpace.getInstance(ColorSpace.CS_CIEXYZ), null)[1];
    }

    private static Performance plan(Result result) {
        return result.answer(PlanAnswer.class).orElseThrow().performance();
    }

    private static Picture picture(Result result, String id) {
        return Samples.blocks(result, Picture.class).stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private Result redistribution(int count) throws IOException {
        StringBuilder model = new StringBuilder("defaults { holding 1  shortage 9  demand 10 }\nroutes all cost 1\n");
        IntStream.range(0, count).forEach(k -> model.append("warehouse W" + k + "x {}\n"));
        model.append(IntStream.range(0, count)
                .mapToObj(k -> "W" + k + "x stock " + (k % 2 == 0 ? 105 + k % 17 : 95 - k % 13) + " demand 100")
                .collect(Collectors.joining("\n", "observation Now {\n", "}")));
        return Samples.solve(new RedistributeTask(), model.toString(), folder);
    }

    /** Parsing also shows that the SVG is well-formed. */
    private static String textOf(Result result, String id) throws Exception {
        Picture picture = picture(result, id);
        String svg = Pictures.svg(picture, 960, Pictures.preferredHeight(picture, 960), Theme.LIGHT)
                .replace("</text>", "|</text>");
        return DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)))
                .getDocumentElement()
                .getTextContent();
    }
}
