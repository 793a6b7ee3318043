package lateral.ui.internal;

import java.util.Arrays;
import org.eclipse.ui.IEditorPart;

/** Keeps the tabs of different files apart. */
public final class TabNames {

    private TabNames() {}

    /** The file's name, with its folder if another tab already reads so. The editor's own tab is there before it is named. */
    public static String of(IEditorPart editor) {
        String name = editor.getEditorInput().getName();
        long alike = Arrays.stream(editor.getSite().getPage().getEditorReferences())
                .filter(tab -> tab.getName().equals(name))
                .count();
        return Editors.pathOf(editor.getEditorInput())
                .filter(file -> alike > 1 && file.getNameCount() > 1)
                .map(file -> name + " (" + file.getName(file.getNameCount() - 2) + ")")
                .orElse(name);
    }
}
