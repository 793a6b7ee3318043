package lateral.ui.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lateral.tables.TableFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;

/**
 * All that the view of a table depends on. While two are equal, the table need not be read again.
 *
 * @param models those that might read the table, the likeliest first
 */
record TableInputs(List<Path> models, List<Long> stamps) {
    /** Looks at the workspace and the disk, so it is not for the UI thread. */
    static TableInputs of(Path table, Optional<Path> preferred) {
        Path folder = table.resolveSibling("");
        List<Path> models = Stream.concat(
                        preferred.stream(),
                        Stream.concat(inWorkspace().stream(), TableFile.matching(folder, "*.inv").stream())
                                .sorted(Comparator.comparing(
                                                (Path model) -> !table.startsWith(model.resolveSibling("")))
                                        .thenComparing(Comparator.naturalOrder())))
                .distinct()
                .toList();
        return new TableInputs(
                models,
                Stream.concat(Stream.of(table), models.stream())
                        .map(Path::toFile)
                        .flatMap(file -> Stream.of(file.length(), file.lastModified()))
                        .toList());
    }

    private static List<Path> inWorkspace() {
        List<Path> models = new ArrayList<>();
        try {
            ResourcesPlugin.getWorkspace()
                    .getRoot()
                    .accept(
                            proxy -> {
                                if (proxy.getType() == IResource.FILE
                                        && proxy.getName().endsWith(".inv")) {
                                    Optional.ofNullable(proxy.requestResource().getLocation())
                                            .ifPresent(location -> models.add(location.toPath()));
                                }
                                return true;
                            },
                            IResource.NONE);
        } catch (CoreException e) {
            ILog.get().warn("Not all models could be listed.", e);
        }
        return models;
    }
}
