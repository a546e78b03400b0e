package dev.lacuna.internal.ui.wizard;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lacuna.internal.ide.edit.TextLines;
import dev.lacuna.internal.ui.live.Editors;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;

/** Makes a file with an empty spec that is named after it, and puts the caret inside. */
public final class NewSpecification extends BasicNewResourceWizard {
    private static final Pattern SEPARATORS = Pattern.compile("[^\\p{L}\\p{Nd}]+");

    @Override
    public void addPages() {
        setWindowTitle("New Lacuna Specification");
        addPage(new Page(getSelection()));
    }

    @Override
    public boolean performFinish() {
        IFile file = ((Page) getStartingPage()).createNewFile();
        if (file == null) {
            return false;
        }
        selectAndReveal(file);
        Editors.open(new FileEditorInput(file)).ifPresent(editor -> {
            String text = Editors.viewerOf(editor).getDocument().get();
            editor.selectAndReveal(TextLines.end(text, TextLines.next(text, 0)), 0);
        });
        return true;
    }

    /** {@code search-trees.lac} gives {@code SearchTrees}. */
    private static String specName(String fileName) {
        String name = SEPARATORS
                .splitAsStream(fileName.replaceFirst("\\.lac$", ""))
                .filter(word -> !word.isEmpty())
                .map(word -> Character.toString(Character.toTitleCase(word.codePointAt(0)))
                        + word.substring(word.offsetByCodePoints(0, 1)))
                .collect(Collectors.joining());
        return name.isEmpty() || Character.isDigit(name.codePointAt(0)) ? "Spec" + name : name;
    }

    private static final class Page extends WizardNewFileCreationPage {
        Page(IStructuredSelection selection) {
            super("file", selection);
            setTitle("Lacuna Specification");
            setDescription("Create a file with an empty spec.");
            setFileExtension("lac");
        }

        @Override
        protected InputStream getInitialContents() {
            return new ByteArrayInputStream(
                    "spec %s%n  %nend%n".formatted(specName(getFileName())).getBytes(UTF_8));
        }
    }
}
