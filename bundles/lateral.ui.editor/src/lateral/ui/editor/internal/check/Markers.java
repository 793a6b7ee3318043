package lateral.ui.editor.internal.check;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import lateral.dsl.Diagnostic;
import lateral.dsl.ide.Problem;
import lateral.ui.internal.Editors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceStatus;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;

/**
 * Writes problems as markers. A bad cell's marker goes on its table, once however many models read that. If the
 * table is not in the model's project, it goes on the table's name in the model, whatever other projects come and go.
 */
public final class Markers {
    static final String PROBLEM = "lateral.ui.editor.problem";
    static final String CELL_PROBLEM = "lateral.ui.editor.cellProblem";

    private static final String CODE = "code";
    private static final String FIXABLE = "fixable";

    private record MarkedCell(IResource table, Map<String, Object> attributes) {}

    private Markers() {}

    public static boolean isFixable(IMarker marker) {
        return marker.getAttribute(FIXABLE, false);
    }

    /** The model that has the problem. */
    public static Optional<Path> model(IMarker marker) {
        return models(marker).stream().findFirst().map(Path::of).or(() -> Locations.onDisk(marker.getResource()));
    }

    public static boolean standsFor(IMarker marker, Problem problem) {
        Map<String, Object> expected = models(marker).isEmpty() ? onModel(problem) : onTable(problem);

        return marker.getAttribute(IMarker.MESSAGE, "").equals(expected.get(IMarker.MESSAGE))
                && expected.get(IMarker.LINE_NUMBER).equals(marker.getAttribute(IMarker.LINE_NUMBER, 0))
                && expected.getOrDefault(IMarker.CHAR_START, -1).equals(marker.getAttribute(IMarker.CHAR_START, -1));
    }

    /**
     * A marker that is still right is kept, so that it stays selected in the Problems view.
     *
     * @param edited renews all the model's markers, because Eclipse drops the underline of a marker that is typed over
     * @return the problems whose markers are on the model itself
     */
    static List<Problem> replace(Path model, List<Problem> problems, boolean edited) {
        List<IFile> handles = Locations.inWorkspace(model);
        Map<Path, List<IFile>> tables = new HashMap<>();
        List<Problem> own = new ArrayList<>();
        Set<MarkedCell> cells = new LinkedHashSet<>();
        for (Problem problem : problems) {
            Path file = problem.diagnostic().place().file();
            List<IFile> table = problem.isInTable()
                    ? tables.computeIfAbsent(file, unknown -> Locations.beside(handles, file))
                    : List.of();
            table.forEach(handle -> cells.add(new MarkedCell(handle, onTable(problem))));
            if (table.isEmpty() && !handles.isEmpty()) {
                own.add(problem);
            }
        }
        try {
            ICoreRunnable batch = monitor -> {
                for (IFile handle : handles) {
                    writeOnModel(handle, own, edited);
                }
                writeOnTables(model, cells);
            };
            ResourcesPlugin.getWorkspace().run(batch, null, IWorkspace.AVOID_UPDATE, null);
        } catch (CoreException e) {
            // The file was deleted meanwhile, and its markers with it. The builder checks its readers again.
            if (!Set.of(
                            IResourceStatus.RESOURCE_NOT_FOUND,
                            IResourceStatus.PROJECT_NOT_OPEN,
                            IResourceStatus.MARKER_NOT_FOUND)
                    .contains(e.getStatus().getCode())) {
                ILog.get().error("The markers of " + model + " could not be written.", e);
            }
        }
        return own;
    }

    private static synchronized void writeOnModel(IFile handle, List<Problem> own, boolean edited)
            throws CoreException {
        Set<Map<String, Object>> wanted =
                own.stream().map(Markers::onModel).collect(Collectors.toCollection(LinkedHashSet::new));
        for (IMarker marker : handle.findMarkers(PROBLEM, false, IResource.DEPTH_ZERO)) {
            if (edited || !wanted.remove(new HashMap<>(marker.getAttributes()))) {
                marker.delete();
            }
        }
        for (Map<String, Object> attributes : wanted) {
            handle.createMarker(PROBLEM, attributes);
        }
    }

    private static synchronized void writeOnTables(Path model, Set<MarkedCell> cells) throws CoreException {
        for (IMarker marker :
                ResourcesPlugin.getWorkspace().getRoot().findMarkers(CELL_PROBLEM, false, IResource.DEPTH_INFINITE)) {
            Map<String, Object> attributes = new HashMap<>(marker.getAttributes());
            attributes.remove(Editors.MODELS_OF_MARKER);
            share(marker, model.toString(), cells.remove(new MarkedCell(marker.getResource(), attributes)));
        }
        for (MarkedCell cell : cells) {
            cell.table
                    .createMarker(CELL_PROBLEM, cell.attributes)
                    .setAttribute(Editors.MODELS_OF_MARKER, model.toString());
        }
    }

    private static void share(IMarker marker, String model, boolean hasProblem) throws CoreException {
        Set<String> models = models(marker);
        if (hasProblem ? models.add(model) : models.remove(model)) {
            if (models.isEmpty()) {
                marker.delete();
            } else {
                marker.setAttribute(Editors.MODELS_OF_MARKER, String.join("\n", models));
            }
        }
    }

    private static Set<String> models(IMarker marker) {
        return marker.getAttribute(Editors.MODELS_OF_MARKER, "")
                .lines()
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private static Map<String, Object> onTable(Problem problem) {
        Diagnostic diagnostic = problem.diagnostic();
        int severity =
                switch (diagnostic.severity()) {
                    case ERROR -> IMarker.SEVERITY_ERROR;
                    case WARNING -> IMarker.SEVERITY_WARNING;
                    case INFO -> IMarker.SEVERITY_INFO;
                };
        Map<String, Object> attributes = new HashMap<>();
        attributes.put(IMarker.SEVERITY, severity);
        attributes.put(IMarker.MESSAGE, diagnostic.message());
        attributes.put(IMarker.LINE_NUMBER, diagnostic.place().line());
        attributes.put(CODE, diagnostic.code());
        attributes.put(FIXABLE, problem.hasFixes());
        return attributes;
    }

    private static Map<String, Object> onModel(Problem problem) {
        Map<String, Object> attributes = onTable(problem);
        attributes.put(IMarker.MESSAGE, problem.message());
        attributes.put(IMarker.LINE_NUMBER, problem.line());
        attributes.put(IMarker.CHAR_START, problem.span().offset());
        attributes.put(IMarker.CHAR_END, problem.span().end());
        return attributes;
    }
}
