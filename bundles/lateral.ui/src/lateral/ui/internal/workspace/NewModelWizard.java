package lateral.ui.internal.workspace;

import java.io.InputStream;
import java.util.Arrays;
import lateral.ui.internal.Icons;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;

/** Adds a small model that can be solved as it stands. */
public final class NewModelWizard extends BasicNewResourceWizard {
    static InputStream starter() {
        return NewModelWizard.class.getResourceAsStream("starter.inv");
    }

    @Override
    public void addPages() {
        setWindowTitle("New Model");
        WizardNewFileCreationPage page = new WizardNewFileCreationPage("model", place()) {
            @Override
            protected InputStream getInitialContents() {
                return starter();
            }
        };
        page.setImageDescriptor(Icons.WIZARD.descriptor());
        page.setTitle("Model");
        page.setDescription("Starts with two warehouses, ready to be solved and changed.");
        page.setFileExtension("inv");
        page.setFileName("network.inv");
        addPage(page);
    }

    /** What is selected, or else the first project, so that the page opens ready to finish. */
    private IStructuredSelection place() {
        if (Adapters.adapt(getSelection().getFirstElement(), IResource.class) != null) {
            return getSelection();
        }
        return new StructuredSelection(
                Arrays.stream(ResourcesPlugin.getWorkspace().getRoot().getProjects())
                        .filter(IProject::isOpen)
                        .limit(1)
                        .toList());
    }

    @Override
    public boolean performFinish() {
        IFile model = ((WizardNewFileCreationPage) getStartingPage()).createNewFile();
        if (model == null) {
            return false;
        }
        Projects.prepare("Creating the Model", progress -> {
            Projects.addNature(model.getProject());
            return model;
        });
        return true;
    }
}
