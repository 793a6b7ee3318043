package lateral.dsl;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import lateral.dsl.emf.InvResources;
import lateral.dsl.syntax.Token;
import lateral.dsl.syntax.Tokens;
import lateral.model.Defaults;
import lateral.model.Field;
import lateral.model.InvFactory;
import lateral.model.Literal;
import lateral.model.Model;
import lateral.model.Name;
import lateral.model.Parameter;
import lateral.model.Quantity;
import lateral.model.QuantityField;
import lateral.model.Route;
import lateral.model.WarehouseBlock;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.resource.SaveOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SavingTest {
    private static final InvFactory FACTORY = InvFactory.eINSTANCE;
    private static final String TEXT = """
            // The header.

            param fuel = 0.120 // per km

            defaults {
              ordering 40   // delivery
              // about holding
              holding  90   // storage
            }

            // The north.
            warehouse A { shortage 5  demand normal( 9,1 ) } // small
            // The south.
            warehouse "B" {
              shortage (1+2)*3
              // more to come
            }

            // Routes.

            route A -> B cost 1 // by van
            // The end.
            """;

    @TempDir
    Path folder;

    @Test
    void anUntouchedModelIsSavedByteForByteWhateverItsLayout() throws IOException {
        Random random = new Random(5);
        List<String> gaps =
                List.of(" ", " ", "\t ", "\n", "\r\n\r\n ", "/* a */", " // b\n", "\n/* c\n d */", "\u00A0");
        List<String> texts = new ArrayList<>(List.of(
                "", "// nothing", TEXT, "observation O{A demand 1e0 stock.5}// x", "warehouse A { holding }  ?"));
        for (Path example : Models.filesIn("examples", ".inv")) {
            texts.add(Files.readString(example));
            texts.add(Tokens.of(Files.readString(example)).stream()
                    .map(token -> token.text()
                            + (token.text().startsWith("//") ? "\n" : gaps.get(random.nextInt(gaps.size()))))
                    .collect(Collectors.joining()));
        }
        for (String text : texts) {
            assertEquals(text, edited(text, model -> {}));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "windows-1252, false"
    })
    void theEncodingIsKept(String encoding, boolean mark) throws IOException {
        String text = (mark ? "\uFEFF" : "") + "param p = 1 // 5 €\r\nwarehouse Köln {}\r\n";
        Path file = Files.write(folder.resolve("model.inv"), text.getBytes(encoding));
        Resource resource = Models.resource(file);
        assertEquals(
                "Köln",
                first(resource.getContents().get(0), WarehouseBlock.class)
                        .getName()
                        .getText());
        first(resource.getContents().get(0), Literal.class).setValue(2);
        resource.save(null);
        assertArrayEquals(text.replace('1', '2').getBytes(encoding), Files.readAllBytes(file));
    }

    @Test
    void aChangedValueChangesNothingElse() {
        assertEquals(
                TEXT.replace("0.120", "0.25"),
                edited(TEXT, model -> first(model, Literal.class).setValue(0.25)));
        assertEquals(
                TEXT.replace("0.120", "-5"),
                edited(TEXT, model -> first(model, Literal.class).setValue(-5)));
        assertEquals(
                TEXT.replace("warehouse A", "warehouse \"St. A\""),
                edited(
                        TEXT,
                        model -> first(model, WarehouseBlock.class).getName().setText("St. A")));
    }

    @Test
    void aNameThatLosesItsQuotesStaysApartFromTheKeyword() {
        assertEquals(
                "warehouse B{}",
                edited("warehouse\"A\"{}", model -> first(model, Name.class).setText("B")));
    }

    @Test
    void aReplacedValueKeepsTheCommentsAroundIt() {
        assertEquals(
                TEXT.replace("40", "7"),
                edited(TEXT, model -> first(model, QuantityField.class).setValue(number(7))));
        assertEquals(
                TEXT.replace("90", "7"),
                edited(
                        TEXT,
                        model -> ((QuantityField)
                                        first(model, Defaults.class).getFields().get(1))
                                .setValue(number(7))));
        assertEquals(
                TEXT.replace("0.120", "7"),
                edited(TEXT, model -> first(model, Parameter.class).setValue(number(7))));
        assertEquals(TEXT.replace("cost 1", "closed"), edited(TEXT, model -> {
            first(model, Route.class).setCost(null);
            first(model, Route.class).setClosed(true);
        }));
    }

    @Test
    void aNewFieldFollowsTheLayoutOfItsBlock() {
        assertEquals(
                TEXT.replace("storage\n", "storage\n  stock 3\n"),
                edited(TEXT, model -> first(model, Defaults.class).getFields().add(field(Quantity.STOCK, 3))));
        assertEquals(
                TEXT.replace("delivery\n", "delivery\n  stock 3\n"),
                edited(TEXT, model -> first(model, Defaults.class).getFields().add(1, field(Quantity.STOCK, 3))));
        assertEquals(
                TEXT.replace("{\n  ordering", "{\n  stock 3\n  ordering"),
                edited(TEXT, model -> first(model, Defaults.class).getFields().add(0, field(Quantity.STOCK, 3))));
        assertEquals(
                TEXT.replace(") }", ")  stock 3 }"),
                edited(
                        TEXT,
                        model -> first(model, WarehouseBlock.class).getFields().add(field(Quantity.STOCK, 3))));
        assertEquals(
                TEXT.replace("A { ", "A { stock 3  "),
                edited(
                        TEXT,
                        model -> first(model, WarehouseBlock.class).getFields().add(0, field(Quantity.STOCK, 3))));
    }

    @Test
    void aNewStatementLeavesCommentsWithTheirOwn() {
        assertEquals(
                TEXT.replace("km\n", "km\nparam p = 1\n"),
                edited(TEXT, model -> model.getStatements().add(1, parameter("p"))));
        assertEquals(
                TEXT.replace("param fuel", "param p = 1\nparam fuel"),
                edited(TEXT, model -> model.getStatements().add(0, parameter("p"))));
        assertEquals(
                TEXT.replace("van\n", "van\n\nparam p = 1\n"),
                edited(TEXT, model -> model.getStatements().add(parameter("p"))));
    }

    @Test
    void aRemovedPartTakesOnlyItsOwnCommentsWithIt() {
        assertEquals(
                TEXT.replace("param fuel = 0.120 // per km\n\n", ""),
                edited(TEXT, model -> model.getStatements().remove(0)));
        assertEquals(
                TEXT.replace("\nroute A -> B cost 1 // by van\n", "\n"),
                edited(TEXT, model -> model.getStatements().remove(4)));
        assertEquals(
                TEXT.replaceAll("// The north.\n.*\n", ""),
                edited(TEXT, model -> model.getStatements().remove(2)));
        assertEquals(
                TEXT.replaceAll("  // about holding\n.*\n", ""),
                edited(TEXT, model -> first(model, Defaults.class).getFields().remove(1)));
        assertEquals(
                TEXT.replaceAll("  ordering.*\n", ""),
                edited(TEXT, model -> first(model, Defaults.class).getFields().remove(0)));
    }

    @Test
    void aMovedStatementTakesItsCommentsAlong() {
        String north = "// The north.\nwarehouse A { shortage 5  demand normal( 9,1 ) } // small\n";
        String moved = edited(TEXT, model -> model.getStatements().move(3, 2));
        assertTrue(moved.contains(north), moved);
        assertEquals(
                TEXT.lines().filter(line -> !line.isEmpty()).sorted().toList(),
                moved.lines().filter(line -> !line.isEmpty()).sorted().toList());
    }

    @Test
    void anyEditsGiveTheSameObjectsAgainAndLoseNoComment() throws IOException {
        Random random = new Random(8);
        for (Path example : Models.filesIn("examples", ".inv")) {
            String text = Files.readString(example);
            for (int round = 0; round < 12; round++) {
                Resource resource = Models.resource(Files.writeString(folder.resolve("model.inv"), text));
                Model model = (Model) resource.getContents().get(0);
                for (int edit = 0; edit < 4; edit++) {
                    editAtRandom(model, random);
                }
                String saved = saved(resource, Map.of());
                assertEquals(comments(text), comments(saved), saved);
                assertTrue(
                        EcoreUtil.equals(
                                model,
                                Models.resource(Files.writeString(folder.resolve("again.inv"), saved))
                                        .getContents()
                                        .get(0)),
                        saved);
            }
        }
    }

    @Test
    void aModelBuiltInCodeIsTidy() {
        Model model = FACTORY.createModel();
        model.getStatements()
                .addAll(EcoreUtil.copyAll(Models.analyze("""
                network"N"param a=-(1+2)*-3 param b=1e-12 warehouse A{holding 1 demand normal(mean:5,sd:1.50)}
                warehouse"stock"{}route A<->"stock"cost a route A->B closed history from"h.xlsx"(period:"y"+"w")
                where"a"!="b","c"="d"per week since"x"warehouses from history forecast auto with"c"(sheet:"S")
                correlation A,B=0.5 policy P{A:1 B:2}observation O{A stock 1 demand 2}units divisible""").model().getStatements()));
        Resource resource = InvResources.newResourceSet().createResource(URI.createURI("new.inv"));
        resource.getContents().add(model);
        assertEquals("""
                network "N"

                param a = -(1 + 2) * -3
                param b = 1e-12

                warehouse A {
                  holding 1
                  demand normal(mean: 5, sd: 1.5)
                }

                warehouse "stock" { }

                route A <-> "stock" cost a
                route A -> B closed

                history from "h.xlsx" (period: "y" + "w") where "a" != "b", "c" = "d" per week since "x"

                warehouses from history

                forecast auto with "c" (sheet: "S")

                correlation A, B = 0.5

                policy P {
                  A: 1
                  B: 2
                }

                observation O {
                  A stock 1 demand 2
                }

                units divisible
                """, saved(resource, Map.of()));
    }

    @Test
    void theFormatOptionLaysTheWholeTextOut() throws IOException {
        Resource resource = Models.resource(Files.writeString(folder.resolve("model.inv"), TEXT));
        assertEquals(
                TEXT.replace("holding  90", "holding 90")
                        .replace("( 9,1 )", "(9, 1)")
                        .replace("(1+2)*3", "(1 + 2) * 3"),
                saved(resource, SaveOptions.newBuilder().format().getOptions().toOptionsMap()));
    }

    @Test
    void aSaveThatFailsLeavesTheFileAsItWas() throws IOException {
        Path file = Files.writeString(folder.resolve("model.inv"), TEXT);
        Resource incomplete = Models.resource(file);
        first(incomplete.getContents().get(0), Literal.class).setValue(Double.NaN);
        assertThrows(RuntimeException.class, () -> incomplete.save(null));
        assertEquals(TEXT, Files.readString(file));

        Resource broken = Models.resource(Files.writeString(file, TEXT + "route A ?"));
        first(broken.getContents().get(0), Literal.class).setValue(1);
        assertThrows(IOException.class, () -> broken.save(null));
        assertEquals(TEXT + "route A ?", Files.readString(file));
    }

    private static void editAtRandom(Model model, Random random) {
        int size = model.getStatements().size();
        List<Literal> numbers = EcoreUtil2.getAllContentsOfType(model, Literal.class);
        List<WarehouseBlock> blocks = EcoreUtil2.getAllContentsOfType(model, WarehouseBlock.class);
        int kind = random.nextInt(blocks.isEmpty() ? 3 : 4);
        if (kind == 0) {
            model.getStatements().add(random.nextInt(size + 1), parameter("p"));
        } else if (kind == 1) {
            model.getStatements().move(random.nextInt(size), random.nextInt(size));
        } else if (kind == 2) {
            EcoreUtil.replace(numbers.get(random.nextInt(numbers.size())), number(random.nextDouble()));
        } else {
            List<Field> fields = blocks.get(random.nextInt(blocks.size())).getFields();
            fields.add(random.nextInt(fields.size() + 1), field(Quantity.STOCK, 3));
        }
    }

    private static List<String> comments(String text) {
        return Tokens.of(text).stream()
                .filter(token -> token.kind() == Token.Kind.COMMENT)
                .map(Token::text)
                .sorted()
                .toList();
    }

    private String edited(String text, Consumer<Model> edit) {
        try {
            Resource resource = Models.resource(Files.writeString(folder.resolve("model.inv"), text));
            edit.accept((Model) resource.getContents().get(0));
            return saved(resource, Map.of());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static String saved(Resource resource, Map<?, ?> options) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        assertDoesNotThrow(() -> resource.save(bytes, options));
        return bytes.toString(StandardCharsets.UTF_8);
    }

    private static <T extends EObject> T first(EObject root, Class<T> kind) {
        return EcoreUtil2.getAllContentsOfType(root, kind).get(0);
    }

    private static Literal number(double value) {
        Literal literal = FACTORY.createLiteral();
        literal.setValue(value);
        return literal;
    }

    private static Field field(Quantity quantity, double value) {
        QuantityField field = FACTORY.createQuantityField();
        field.setQuantity(quantity);
        field.setValue(number(value));
        return field;
    }

    private static Parameter parameter(String name) {
        Parameter parameter = FACTORY.createParameter();
        parameter.setName(FACTORY.createName());
        parameter.getName().setText(name);
        parameter.setValue(number(1));
        return parameter;
    }
}
