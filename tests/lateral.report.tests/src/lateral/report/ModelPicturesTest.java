package lateral.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lateral.core.Horizon;
import lateral.core.Network;
import lateral.core.Progress;
import lateral.core.Routes;
import lateral.core.Units;
import lateral.core.Warehouse;
import lateral.core.demand.Demand;
import lateral.core.demand.Distribution;
import lateral.core.demand.Distributions;
import lateral.dsl.ModelLoader;
import lateral.report.document.Picture;
import lateral.report.page.DemandPictures;
import lateral.report.picture.DistributionChart;
import lateral.report.picture.Drawing;
import lateral.report.picture.HistoryChart;
import lateral.report.picture.Pictures;
import lateral.report.picture.RouteDiagram;
import lateral.report.picture.RouteDiagram.DiagramFocus;
import lateral.report.picture.RouteDiagram.DiagramSpot;
import lateral.report.picture.RouteDiagram.RouteSpot;
import lateral.report.picture.RouteDiagram.WarehouseSpot;
import lateral.report.picture.Theme;
import lateral.run.task.DemandOutlook;
import lateral.run.task.DemandOutlook.PastDemand;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The pictures of a model before it is solved. */
@Tag("fonts")
class ModelPicturesTest {
    private static final int ORANGE = 0xe8792b;

    /** The last warehouse's route to the second breaks a condition. */
    private record OneBroken(int size) implements RouteDiagram.RouteFacts {
        @Override
        public boolean breaksCondition(int from, int to) {
            return from == size - 1 && to == 1;
        }

        @Override
        public int ruleOf(int from, int to) {
            return 0;
        }
    }

    @Test
    void aWarehouseWithoutSalesShowsNoMadeUpPast(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("sales.csv"), "week,A\n1,50\n2,54\n3,48\n4,52\n");
        Path file = Files.writeString(
                folder.resolve("m.inv"),
                "defaults { holding 1  shortage 9 } warehouse New { like A } warehouse A { } history from \"sales.csv\" forecast auto");
        DemandOutlook outlook =
                DemandOutlook.of(new ModelLoader().load(file).model().orElseThrow());
        assertEquals(
                List.of("No sales yet. Forecasting…"),
                DemandPictures.of(outlook, 0).stream().map(Picture::caption).toList());
        assertEquals(
                List.of("Forecast"),
                DemandPictures.of(outlook.withForecast(Progress.NONE), 0).stream()
                        .map(Picture::title)
                        .toList());
    }

    /** A width of 200 is below the least at which a picture is laid out, so it shrinks as a whole. */
    @ParameterizedTest
    @ValueSource(ints = {200, 500})
    void whatIsDrawnAtAPixelIsFoundThere(int width) throws IOException {
        RouteDiagram diagram = diagram(3);
        BufferedImage image = Pictures.image(
                picture(diagram.drawing(new DiagramFocus(0, OptionalInt.empty()))), width, 300, 2, Theme.LIGHT);

        Set<DiagramSpot> anywhere = new HashSet<>();
        Set<DiagramSpot> onOrange = new HashSet<>();
        for (int x = 0; x < image.getWidth(); x += 2) {
            for (int y = 0; y < image.getHeight(); y += 2) {
                Optional<DiagramSpot> spot = diagram.at(x, y);
                spot.ifPresent(anywhere::add);
                if ((image.getRGB(x, y) & 0xffffff) == ORANGE) {
                    spot.ifPresent(onOrange::add);
                }
            }
        }
        assertTrue(onOrange.contains(new RouteSpot(2, 1)));
        assertEquals(
                Set.of(
                        new WarehouseSpot(0),
                        new WarehouseSpot(1),
                        new WarehouseSpot(2),
                        new RouteSpot(0, 1),
                        new RouteSpot(0, 2),
                        new RouteSpot(1, 2),
                        new RouteSpot(2, 1)),
                anywhere);
        assertEquals("3 warehouses, 6 routes; 1 breaks a condition", diagram.summary());
    }

    @Test
    void aLargeNetworkDrawsFewRoutesButNamesTheWarehouseInFocus() throws IOException {
        String svg = Pictures.svg(
                picture(diagram(150).drawing(new DiagramFocus(149, OptionalInt.empty()))), 500, 400, Theme.LIGHT);

        assertTrue(svg.contains("Only some routes are drawn") && svg.contains("&lt;149&gt;"));
        assertTrue(svg.split("<line|<path").length < 1000, "of 22,350 routes");
    }

    static Stream<Distribution> laws() {
        return Stream.of(
                Distributions.constant(0),
                Distributions.constant(2.5),
                Distributions.poisson(0.01),
                Distributions.poisson(1e6),
                Distributions.normal(1, 5),
                Distributions.normal(1e9, 1e-3),
                Distributions.lognormal(10, 100));
    }

    @ParameterizedTest
    @MethodSource("laws")
    void anyDistributionHasABar(Distribution law) throws IOException {
        assertTrue(bluePixels(new DistributionChart(law)) > 100);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 50, 3000})
    void aHistoryIsDrawnWithItsHoles(int length) throws IOException {
        double[] demand = IntStream.range(0, length)
                .mapToDouble(period -> period % 10 == 1 ? Double.NaN : 5 + period % 3)
                .toArray();
        List<String> periods =
                IntStream.range(0, length).mapToObj(period -> "W" + period).toList();
        assertTrue(bluePixels(new HistoryChart(new PastDemand(periods, demand))) > 10);
    }

    /** Below the legend. */
    private static long bluePixels(Drawing drawing) throws IOException {
        BufferedImage image = Pictures.image(picture(drawing), 400, 200, 1, Theme.LIGHT);
        return IntStream.of(image.getRGB(0, 32, 400, 168, null, 0, 400))
                .filter(rgb -> (rgb & 0xff) > (rgb >> 16 & 0xff) + 50)
                .count();
    }

    @Test
    void aChainIsDrawnFromItsDepotDownWithItsTransits(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("m.inv"), """
                horizon repeating  defaults { holding 1  shortage 9  demand 5  source D }
                warehouse A {}  warehouse B {}  warehouse D { demand 0 }  route A -> B cost 2 transit 3""");
        RouteDiagram diagram = new RouteDiagram(
                new ModelLoader().load(file).model().orElseThrow().network(), new OneBroken(0));
        Pictures.image(picture(diagram.drawing(new DiagramFocus(0, OptionalInt.empty()))), 500, 300, 1, Theme.LIGHT);
        List<DiagramSpot> downwards = IntStream.range(0, 500 * 300)
                .mapToObj(pixel -> diagram.at(pixel % 500, pixel / 500))
                .flatMap(Optional::stream)
                .distinct()
                .toList();
        assertEquals(new WarehouseSpot(2), downwards.get(0));
        assertTrue(downwards.contains(new RouteSpot(0, 1)));
        assertEquals("A → B costs 2.00, and takes 3 periods", diagram.describe(new RouteSpot(0, 1)));
        assertTrue(diagram.describe(new WarehouseSpot(1)).endsWith("supplied by D"));
    }

    private static RouteDiagram diagram(int size) {
        Network network = new Network(
                IntStream.range(0, size)
                        .mapToObj(k ->
                                new Warehouse("<" + k + ">", 0, 1, 9, 0, Double.POSITIVE_INFINITY, Optional.empty()))
                        .toList(),
                Routes.of(size, (from, to) -> 1),
                Demand.independent(Collections.nCopies(size, Distributions.poisson(3))),
                Horizon.SINGLE,
                Units.DIVISIBLE);
        return new RouteDiagram(network, new OneBroken(size));
    }

    private static Picture picture(Drawing drawing) {
        return new Picture("test", "Test", "", () -> drawing);
    }
}
