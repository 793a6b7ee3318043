package lateral.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import lateral.dsl.emf.InvResources;
import lateral.dsl.syntax.Token;
import lateral.dsl.syntax.Tokens;
import lateral.dsl.xtext.InvValueConverters;
import lateral.model.Element;
import lateral.model.InvPackage;
import lateral.model.Literal;
import lateral.model.Model;
import lateral.model.Route;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.Issue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class XtextTest {
    private static XtextResource load(String text) throws IOException {

        XtextResource resource =
                (XtextResource) InvResources.newResourceSet().createResource(URI.createFileURI("test.inv"));
        resource.load(
                new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)),
                Map.of(XtextResource.OPTION_ENCODING, "UTF-8"));
        return resource;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "route A -> B cost 12  route A -> Köln cost -1",
                "route A -> B cost 12",
                "warehouse A {}  units whole  units whole  policy P { A: 1 }  history from \"\"",
                "warehouse D { holding }"
            })
    void xtextsValidatorAgreesWithTheLoader(String text) throws IOException {
        XtextResource resource = load(Models.THREE + text);
        List<String> issues = issues(resource).stream()
                .map(issue -> issue.getSeverity() + issue.getCode() + issue.getOffset() + issue.getMessage())
                .toList();
        assertFalse(issues.isEmpty());
        assertEquals(
                Models.analyze(Models.THREE + text).diagnostics().stream()
                        .map(found ->
                                found.severity() + found.code() + found.place().offset() + found.message())
                        .toList(),
                issues);
    }

    @ParameterizedTest
    @CsvSource({
        "-5, A -> C, negative-value",
        "NaN, A -> C, out-of-range",
        "12, C -> A, transshipment-efficiency",
        "3, A -> C, shortest-way"
    })
    void aChangeInMemoryIsValidatedBothWays(double cost, String way, String code) throws IOException {
        XtextResource resource =
                load(Models.THREE + "route A -> B cost 1  route B -> C cost 1  route " + way + " cost 1");
        Model model = (Model) resource.getContents().get(0);
        assertEquals(List.of(), issues(resource));
        Route route = EcoreUtil2.getAllContentsOfType(model, Route.class).get(2);
        ((Literal) route.getCost()).setValue(cost);

        assertEquals(
                List.of(code + EcoreUtil.getURI(route) + 5),
                issues(resource).stream()
                        .map(issue -> issue.getCode() + issue.getUriToProblem() + issue.getLineNumber())
                        .toList());
        Diagnostic found = Diagnostician.INSTANCE.validate(model).getChildren().get(0);
        assertEquals(code, found.getSource());
        assertEquals(
                List.of(route, InvPackage.Literals.ROUTE__COST), found.getData().subList(0, 2));
    }

    @Test
    void objectsThatNeverWereTextAreValidated() {
        InvResources.newResourceSet();
        Model model =
                EcoreUtil.copy(Models.analyze(Models.THREE + "warehouse A { demand normal(1) } route A -> B cost 1")
                        .model());
        assertEquals(
                List.of("The warehouse 'A' is already declared. Rename or remove one of the two."),
                Diagnostician.INSTANCE.validate(model).getChildren().stream()
                        .map(Diagnostic::getMessage)
                        .toList());
        ((Route) model.getStatements().get(5)).setCost(null);
        assertEquals(
                "malformed-object",
                Diagnostician.INSTANCE.validate(model).getChildren().get(0).getSource());
    }

    @Test
    void tooDeepANestingIsRefusedBeforeItFillsTheStack() {
        assertThrows(IOException.class, () -> load("param x = " + "(".repeat(50_000)));
    }

    private static List<Issue> issues(XtextResource resource) {
        return resource.getResourceServiceProvider()
                .getResourceValidator()
                .validate(resource, CheckMode.ALL, CancelIndicator.NullImpl);
    }

    @Test
    void parsingWholeAndByStatementGiveTheSameModel() throws IOException {
        for (Path example : Models.filesIn("examples", ".inv")) {
            String text = Files.readString(example);
            Model byStatement = Models.analyze(text).model();
            byStatement.eAllContents().forEachRemaining(part -> {
                ((Element) part).setOffset(0);
                ((Element) part).setLength(0);
            });
            assertTrue(EcoreUtil.equals(load(text).getContents().get(0), byStatement), example::toString);
        }
    }

    @Test
    void aTextCutShortIsRefusedExactlyWhenXtextRefusesIt() throws IOException {
        String whole = Files.readString(Models.ROOT.resolve("examples/north.inv"));
        for (Token token : Tokens.of(whole)) {
            String text = whole.substring(0, token.end());
            assertEquals(
                    !load(text).getErrors().isEmpty(),
                    Models.codes(Models.analyze(text)).contains("syntax"),
                    text);
        }
    }

    @Test
    void aMissingTokenConvertsToNothing() {
        assertNull(new InvValueConverters().toValue(null, "NameText", null));
    }
}
