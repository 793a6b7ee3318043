package lateral.ui.internal.workspace;

import java.net.URI;
import lateral.ui.internal.Icons;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;

/** Creates a project with a first model in it. */
public final class NewProjectWizard extends Wizard implements INewWizard {
    private final WizardNewProjectCreationPage page = new WizardNewProjectCreationPage("project");

    @Override
    public void init(@Nullable IWorkbench workbench, @Nullable IStructuredSelection selection) {
        setWindowTitle("New Project");
        page.setImageDescriptor(Icons.WIZARD.descriptor());
        page.setTitle("Lateral project");
        page.setDescription("A folder for models, their tables and their results. It starts with a small model.");
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        IProject project = page.getProjectHandle();
        URI location = page.useDefaults() ? null : page.getLocationURI();
        Projects.prepare("Creating the Project", progress -> create(project, location));
        return true;
    }

    static IFile create(IProject project, @Nullable URI location) throws CoreException {
        Projects.open(project, location);
        IFile model = project.getFile("network.inv");
        if (!model.exists()) {
            model.create(NewModelWizard.starter(), IResource.NONE, null);
        }
        return model;
    }
}
