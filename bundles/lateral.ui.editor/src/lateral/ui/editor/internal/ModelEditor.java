package lateral.ui.editor.internal;

import java.util.List;
import java.util.Optional;
import lateral.dsl.ide.Hovers;
import lateral.ui.editor.internal.assist.ModelHover;
import lateral.ui.editor.internal.assist.QuickFixProcessor;
import lateral.ui.editor.internal.check.LiveModel;
import lateral.ui.editor.internal.live.SplitPane;
import lateral.ui.internal.TabNames;
import lateral.ui.internal.help.HelpSubject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.ISourceViewerExtension3;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.internal.genericeditor.ExtensionBasedTextEditor;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.eclipse.ui.texteditor.ITextEditorActionDefinitionIds;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;

/** The Generic Editor, with what its extension points cannot add: an outline, the live view, keys, one hover and one list of fixes. */
@SuppressWarnings("restriction")
public final class ModelEditor extends ExtensionBasedTextEditor {
    private static final String TOGGLE_LIVE_VIEW = "lateral.ui.editor.toggleLiveView";

    private final ModelHover hover = new ModelHover();
    private Optional<OutlinePage> outline = Optional.empty();

    @Override
    protected void initializeEditor() {
        super.initializeEditor();
        setEditorContextMenuId("#LateralModelContext");
    }

    @Override
    protected void initializeKeyBindingScopes() {
        setKeyBindingScopes(new String[] {"lateral.ui.editor.context"});
    }

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        SplitPane split = new SplitPane(parent);
        super.createPartControl(split.textSide());
        split.follow(viewer());
        addAction(TOGGLE_LIVE_VIEW, TOGGLE_LIVE_VIEW, split::toggle);
        hover.install(viewer());
        // The platform's list knows only markers, and only those right at the caret.
        ((ISourceViewerExtension3) viewer()).getQuickAssistAssistant().setQuickAssistProcessor(new QuickFixProcessor());
    }

    @Override
    protected void createActions() {
        super.createActions();
        addAction(
                ITextEditorActionConstants.SHOW_INFORMATION,
                ITextEditorActionDefinitionIds.SHOW_INFORMATION,
                hover::showAtCaret);
        SourceCommands commands = new SourceCommands(this);
        addRewrite("lateral.ui.editor.rename", commands::rename);
        addRewrite("lateral.ui.editor.format", commands::format);
        addRewrite("lateral.ui.editor.toggleComment", commands::toggleComment);
    }

    @Override
    @NonNullByDefault({})
    public <T> T getAdapter(Class<T> type) {
        if (type == IContentOutlinePage.class && getSourceViewer() != null) {
            outline = outline.filter(page ->
                            page.getControl() == null || !page.getControl().isDisposed())
                    .or(() -> Optional.of(new OutlinePage(this)));
            return type.cast(outline.get());
        }
        if (type == HelpSubject.class && getSourceViewer() != null) {
            int caret = viewer().getSelectedRange().x;
            return type.cast(new HelpSubject(
                    List.of("docs/editor.md"),
                    LiveModel.now(viewer().getDocument())
                            .map(model -> Hovers.keywordsAt(model, caret))
                            .orElse(List.of())));
        }
        return super.getAdapter(type);
    }

    public ISourceViewer viewer() {
        return getSourceViewer();
    }

    void say(String message) {
        setStatusLineErrorMessage(message);
    }

    private void addRewrite(String command, Runnable rewrite) {
        addAction(command, command, () -> {
            if (validateEditorInputState()) {
                rewrite.run();
            }
        });
    }

    private void addAction(String id, String command, Runnable work) {
        Action action = new Action() {
            @Override
            public void run() {
                work.run();
            }
        };
        action.setActionDefinitionId(command);
        setAction(id, action);
    }

    @Override
    @NonNullByDefault({})
    protected void setPartName(String name) {
        super.setPartName(getEditorInput() == null ? name : TabNames.of(this));
    }
}
