package lateral.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import lateral.dsl.syntax.Token;
import lateral.dsl.syntax.Tokens;
import lateral.dsl.xtext.InvStandaloneSetup;
import lateral.dsl.xtext.InvValueConverters;
import lateral.model.Element;
import lateral.model.Model;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class XtextTest {
    private static final XtextResourceSet RESOURCES =
            new InvStandaloneSetup().createInjectorAndDoEMFRegistration().getInstance(XtextResourceSet.class);

    private static XtextResource load(String text) throws IOException {
        RESOURCES.getResources().clear();
        XtextResource resource = (XtextResource) RESOURCES.createResource(URI.createFileURI("test.inv"));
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
                "warehouse D { holding }"
            })
    void xtextsValidatorAgreesWithTheLoader(String text) throws IOException {
        XtextResource resource = load(Models.THREE + text);
        List<String> issues = resource
                .getResourceServiceProvider()
                .getResourceValidator()
                .validate(resource, CheckMode.ALL, CancelIndicator.NullImpl)
                .stream()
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
