package lateral.ui.editor.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import lateral.ui.editor.internal.assist.CompletionProcessor;
import lateral.ui.internal.Editors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.resource.ColorRegistry;
import org.eclipse.jface.text.AbstractInformationControl;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension3;
import org.eclipse.jface.text.hyperlink.HyperlinkManager;
import org.eclipse.jface.text.source.ISourceViewerExtension3;
import org.eclipse.jface.text.source.TextInvocationContext;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EditorTest extends WorkbenchFixture {
    @Test
    void aFileOutsideTheWorkspaceIsUnderlinedAndFixed() throws Exception {
        ModelEditor editor = open(Files.writeString(outside.resolve("model.inv"), SOUND));
        type(editor, "Köln", "Koln");
        await(List.of("Koln"), () -> underlined(editor));
        ICompletionProposal[] fixes = fixesAt(editor, text(editor).indexOf("route"));
        ((ICompletionProposalExtension2) fixes[0]).apply(editor.viewer(), '\n', 0, 0);
        assertEquals(SOUND, text(editor));
        await(List.of(), () -> underlined(editor));
    }

    @Test
    void aFixIsOfferedOnceWhereverTheCaretIsOnItsLine() throws Exception {
        ModelEditor editor = open(write("model.inv", SOUND.replace("-> Köln", "-> Koln")));
        await(List.of("Koln"), () -> underlined(editor));
        assertEquals(1, fixesAt(editor, text(editor).indexOf("route")).length);
        await(1, () -> fixesAt(editor, text(editor).indexOf("Koln")).length);
    }

    @Test
    void aNumberBecomesAParameterThatIsNamedInPlace() throws Exception {
        ModelEditor editor = open(write("model.inv", SOUND));
        ICompletionProposal[] assists = fixesAt(editor, SOUND.indexOf("9"));
        assertEquals(
                List.of("Make 9 a parameter", "Make 9 a parameter and sweep it..."),
                Stream.of(assists).map(ICompletionProposal::getDisplayString).toList());
        ((ICompletionProposalExtension2) assists[0]).apply(editor.viewer(), '\n', 0, 0);
        type(editor, "defaults_shortage", "margin");
        assertEquals("param margin = 9\n" + SOUND.replace("shortage 9", "shortage margin"), text(editor));
        assertEquals("Sweep margin...", fixesAt(editor, text(editor).lastIndexOf("margin"))[0].getDisplayString());
    }

    @Test
    void theHelpBesideAProposalWraps() throws Exception {
        ModelEditor editor = open(write("model.inv", "defaults { demand logn }"));
        ICompletionProposal proposal = new CompletionProcessor()
                .computeCompletionProposals(editor.viewer(), text(editor).indexOf(" }"))[0];
        AbstractInformationControl pane = (AbstractInformationControl) ((ICompletionProposalExtension3) proposal)
                .getInformationControlCreator()
                .createInformationControl(editor.getSite().getShell());
        pane.setInformation(proposal.getAdditionalProposalInfo());
        pane.setSize(250, 300);
        pane.setVisible(true);
        Control inner = pane.getShell();
        while (!(inner instanceof StyledText)) {
            inner = ((Composite) inner).getChildren()[0];
        }
        StyledText help = (StyledText) inner;
        await(true, () -> help.getLocationAtOffset(help.getCharCount()).y > help.getLineHeight());
        pane.dispose();
    }

    @Test
    void completionSelectsTheFirstBlank() throws Exception {
        ModelEditor editor = open(write("model.inv", "defaults { demand gam }"));
        int caret = text(editor).indexOf(" }");
        ICompletionProposal proposal = new CompletionProcessor().computeCompletionProposals(editor.viewer(), caret)[0];
        ((ICompletionProposalExtension2) proposal).apply(editor.viewer(), '\n', 0, caret);
        assertEquals("defaults { demand gamma(mean: 100, sd: 20) }", text(editor));
        assertEquals(
                new Point(text(editor).indexOf("100"), 3),
                proposal.getSelection(editor.viewer().getDocument()));
    }

    @Test
    void goToDefinitionOpensTheRow() throws Exception {
        write("sites.csv", "name\nUlm\nJena\n");
        ModelEditor editor = open(write("model.inv", "warehouses from \"sites.csv\" route Ulm -> Jena closed"));
        editor.selectAndReveal(text(editor).indexOf("Jena"), 0);
        editor.viewer().getTextOperationTarget().doOperation(HyperlinkManager.OPEN_HYPERLINK);
        assertEquals("sites.csv", page().getActiveEditor().getTitle());
        await(3, ((Editors.CellViewer) page().getActiveEditor())::line);
    }

    @Test
    void formatAndToggleCommentAreOneUndoEach() throws Exception {
        String untidy = "units   whole   horizon   single";
        ModelEditor editor = open(write("model.inv", untidy));
        editor.getAction("lateral.ui.editor.format").run();
        editor.selectAndReveal(0, text(editor).length());
        editor.getAction("lateral.ui.editor.toggleComment").run();
        assertEquals("// units whole\n// horizon single\n", text(editor));
        editor.viewer().getTextOperationTarget().doOperation(ITextOperationTarget.UNDO);
        editor.viewer().getTextOperationTarget().doOperation(ITextOperationTarget.UNDO);
        assertEquals(untidy, text(editor));
    }

    @Test
    void outlineAndFoldsFollowTheText() throws Exception {
        ModelEditor editor = open(write("model.inv", SOUND));
        page().showView(IPageLayout.ID_OUTLINE, null, IWorkbenchPage.VIEW_VISIBLE);
        await(true, () -> editor.getAdapter(IContentOutlinePage.class).getControl() != null);
        Tree outline = (Tree) editor.getAdapter(IContentOutlinePage.class).getControl();
        await(4, outline::getItemCount);
        ProjectionAnnotationModel folds = ((ProjectionViewer) editor.viewer()).getProjectionAnnotationModel();
        await(true, () -> folds.getAnnotationIterator().hasNext());
        ProjectionAnnotation berlin =
                (ProjectionAnnotation) folds.getAnnotationIterator().next();
        folds.collapse(berlin);

        type(editor, "warehouse Köln", "param a = 1\nwarehouse Ulm {}\nwarehouse Köln");
        await(6, outline::getItemCount);
        assertFalse(editor.viewer().getTextWidget().getText().contains("stock"));
    }

    @Test
    void openingACommentColoursAllThatFollows() throws Exception {
        ModelEditor editor = open(write("model.inv", SOUND));
        ColorRegistry colours =
                PlatformUI.getWorkbench().getThemeManager().getCurrentTheme().getColorRegistry();
        Callable<Color> route = () -> editor.viewer()
                .getTextWidget()
                .getStyleRangeAtOffset(text(editor).indexOf("route"))
                .foreground;
        await(colours.get("lateral.ui.editor.statement"), route);
        type(editor, "stock", "/* stock");
        await(colours.get("lateral.ui.editor.comment"), route);
        type(editor, "/* ", "");
        await(colours.get("lateral.ui.editor.statement"), route);
        StyleRange brace = editor.viewer()
                .getTextWidget()
                .getStyleRangeAtOffset(text(editor).indexOf("\n}") + 1);
        assertTrue(brace == null || brace.foreground == null);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-32LE, true",
        "windows-1252, false"
    })
    void showsAndSavesAFileInItsOwnEncoding(String charset, boolean marked) throws Exception {
        String mark = marked ? "\uFEFF" : "";
        IFile inside = project.getFile("model.inv");
        inside.create((mark + SOUND).getBytes(charset), IResource.NONE, null);
        Path external = Files.write(outside.resolve("model.inv"), (mark + SOUND).getBytes(charset));
        for (ModelEditor editor : List.of(open(inside), open(external))) {
            assertEquals(SOUND, text(editor));
            type(editor, "cost 2", "cost 3 // €");
            editor.doSave(new NullProgressMonitor());
        }
        byte[] expected = (mark + SOUND.replace("cost 2", "cost 3 // €")).getBytes(charset);
        assertArrayEquals(expected, inside.readAllBytes());
        assertArrayEquals(expected, Files.readAllBytes(external));
    }

    @Test
    void textThatOutgrowsItsEncodingIsSavedAsUtf8() throws Exception {
        IFile file = project.getFile("model.inv");
        file.create(SOUND.getBytes("windows-1252"), IResource.NONE, null);
        ModelEditor editor = open(file);
        type(editor, "cost 2", "cost 2 // Łódź");
        editor.doSave(new NullProgressMonitor());
        assertEquals(text(editor), Files.readString(file.getLocation().toPath()));
    }

    private static ICompletionProposal[] fixesAt(ModelEditor editor, int caret) {
        return ((ISourceViewerExtension3) editor.viewer())
                .getQuickAssistAssistant()
                .getQuickAssistProcessor()
                .computeQuickAssistProposals(new TextInvocationContext(editor.viewer(), caret, 0));
    }
}
