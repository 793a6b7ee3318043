package lateral.ui.editor.internal.check;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IProjectNature;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Marks a project whose models are checked even while they are closed. */
public final class ModelNature implements IProjectNature {
    static final String ID = "lateral.ui.editor.nature";

    private Optional<IProject> owner = Optional.empty();

    static boolean isOn(IProject project) {
        try {
            return project.hasNature(ID);
        } catch (CoreException closed) {
            return false;
        }
    }

    @Override
    public void configure() throws CoreException {
        ICommand builder = getProject().getDescription().newCommand();
        builder.setBuilderName(ModelBuilder.ID);
        setOwnBuilders(Stream.of(builder));
    }

    @Override
    public void deconfigure() throws CoreException {
        setOwnBuilders(Stream.empty());
        ModelBuilder.modelsIn(getProject()).forEach(Checks::forget);
    }

    @Override
    public IProject getProject() {
        return owner.orElseThrow();
    }

    @Override
    @NonNullByDefault({})
    public void setProject(IProject project) {
        owner = Optional.of(project);
    }

    private void setOwnBuilders(Stream<ICommand> own) throws CoreException {
        IProjectDescription description = getProject().getDescription();
        Stream<ICommand> others = Stream.of(description.getBuildSpec())
                .filter(command -> !command.getBuilderName().equals(ModelBuilder.ID));
        description.setBuildSpec(Stream.concat(others, own).toArray(ICommand[]::new));
        getProject().setDescription(description, null);
    }
}
