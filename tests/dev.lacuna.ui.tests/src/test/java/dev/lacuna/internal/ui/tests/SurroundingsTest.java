package dev.lacuna.internal.ui.tests;

import static dev.lacuna.internal.ui.tests.TestProject.HALF;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lacuna.internal.ui.build.Markers;
import dev.lacuna.internal.ui.build.Nature;
import dev.lacuna.internal.ui.preferences.Settings;
import java.io.InputStream;
import java.net.URI;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Future;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.core.resources.IMarker;
import org.eclipse.help.HelpSystem;
import org.eclipse.help.ITopic;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The wizards, the preferences and the help. */
class SurroundingsTest {
    @RegisterExtension
    final TestProject project = new TestProject();

    private void runWizard(String id, String label, String value) throws Exception {
        Future<Integer> dialog = Ui.start(() -> {
            IWorkbenchWizard wizard = PlatformUI.getWorkbench()
                    .getNewWizardRegistry()
                    .findWizard("dev.lacuna.ui." + id)
                    .createWizard();
            wizard.init(PlatformUI.getWorkbench(), new StructuredSelection(project.handle));
            return new WizardDialog(Ui.page().getWorkbenchWindow().getShell(), wizard).open();
        });
        Text field = Ui.field(label, Text.class);
        Ui.run(() -> field.setText(value));
        Ui.click("Finish");
        dialog.get();
    }

    @Test
    void aNewProjectHasTheNature() throws Exception {
        project.handle.delete(true, true, null);
        runWizard("newProject", "Project name", project.handle.getName());
        assertTrue(project.handle.hasNature(Nature.ID));
    }

    @Test
    void aNewSpecificationIsNamedAfterItsFileAndReadyForTyping() throws Exception {
        runWizard("newSpecification", "File name", "search-trees");
        Editor editor = Editor.active();
        editor.type("sort Tree");
        editor.save();
        assertEquals("spec SearchTrees\n  sort Tree\nend\n", editor.text());
        assertTrue(project.handle.getFile("search-trees.lac").exists());
        assertEquals(List.of(), project.problems());
    }

    @Test
    void theExamplesHaveOnlyTheGapsThatTheyAnnounce() throws Exception {
        project.handle.delete(true, true, null);
        runWizard("newExamples", "Project name", project.handle.getName());
        assertEquals("naturals.lac", Ui.get(() -> Ui.page().getActiveEditor().getTitle()));
        assertEquals(
                List.of(
                        "lists.lac incomplete",
                        "naturals.lac incomplete",
                        "numbers.lac incomplete",
                        "numbers.lac incomplete",
                        "numbers.lac incomplete",
                        "parity.lac incomplete",
                        "stacks.lac incomplete",
                        "trees.lac incomplete"),
                project.markers().stream()
                        .filter(marker -> marker.getAttribute(IMarker.SEVERITY, 0) != IMarker.SEVERITY_INFO)
                        .map(marker -> marker.getResource().getName() + " " + marker.getAttribute(Markers.CODE, ""))
                        .toList());
    }

    @Test
    void thePreferencesChangeMarkersAndEditors() throws Exception {
        Editor editor = Editor.open(project.write("half.lac", HALF));
        assertEquals(IMarker.SEVERITY_WARNING, project.markers().get(0).getAttribute(IMarker.SEVERITY));
        try {
            choose("Error", "3");
            assertEquals(3, Settings.current().seconds());
            assertEquals(IMarker.SEVERITY_ERROR, project.markers().get(0).getAttribute(IMarker.SEVERITY));
            Ui.awaitEqual(List.of("half"), () -> editor.marked("error"));

            choose("Ignore", "10");
            assertEquals(List.of(), project.problems());
            Ui.awaitEqual(List.of(), () -> editor.marked("error"));
        } finally {
            Settings.node().clear();
        }
    }

    private static void choose(String severity, String seconds) throws Exception {
        Future<Integer> dialog =
                Ui.start(() -> PreferencesUtil.createPreferenceDialogOn(null, "dev.lacuna.ui.preferences", null, null)
                        .open());
        Combo incomplete = Ui.field("(incomplete)", Combo.class);
        Text time = Ui.field("Time for each file", Text.class);
        Ui.run(() -> {
            incomplete.select(incomplete.indexOf(severity));
            incomplete.notifyListeners(SWT.Selection, new Event());
            time.setText(seconds);
        });
        Ui.click("Apply and Close");
        dialog.get();
    }

    @Test
    void theHelpHasTheManualAndItsLinksLeadSomewhere() throws Exception {
        ITopic[] topics = Arrays.stream(HelpSystem.getTocs())
                .filter(toc -> toc.getLabel().equals("Lacuna"))
                .findFirst()
                .orElseThrow()
                .getTopics();
        assertEquals("Tutorial", topics[0].getLabel());
        for (ITopic topic : topics) {
            Matcher link = Pattern.compile("(?:href|src)=\"([^\"#:]+)[\"#]").matcher(helpText(topic.getHref()));
            while (link.find()) {
                assertFalse(helpText("/dev.lacuna.ui/help/" + link.group(1)).isEmpty());
            }
        }
    }

    private static String helpText(String href) throws Exception {
        try (InputStream page = URI.create("platform:/plugin" + href).toURL().openStream()) {
            return new String(page.readAllBytes(), UTF_8);
        }
    }

    @Test
    void theManualViewShowsEveryPage() throws Exception {
        Ui.command(IWorkbenchCommandConstants.HELP_HELP_CONTENTS).get();
        Ui.awaitEqual(true, () -> Ui.page().findView("dev.lacuna.ui.manual") != null);
        Combo titles = Ui.inView("dev.lacuna.ui.manual", Combo.class);
        StyledText page = Ui.inView("dev.lacuna.ui.manual", StyledText.class);
        Ui.run(() -> {
            assertTrue(page.getText().contains("rule half(0) -> 0"));
            for (int i = 0; i < titles.getItemCount(); i++) {
                titles.select(i);
                titles.notifyListeners(SWT.Selection, new Event());
                assertEquals(titles.getText(), page.getLine(0));
            }
            Ui.page().hideView(Ui.page().findView("dev.lacuna.ui.manual"));
        });
    }
}
