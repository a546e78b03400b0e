package dev.lacuna.internal.ui.preferences;

import dev.lacuna.internal.core.report.Code;
import java.util.Arrays;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.ComboFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.preference.IntegerFieldEditor;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.eclipse.ui.preferences.ScopedPreferenceStore;

/** The page <i>Lacuna</i> of the preferences. */
public final class LacunaPage extends FieldEditorPreferencePage implements IWorkbenchPreferencePage {
    private static final int MOST_SECONDS = 3600;

    public LacunaPage() {
        super(GRID);
    }

    @Override
    public void init(IWorkbench workbench) {
        IPreferenceStore store = new ScopedPreferenceStore(InstanceScope.INSTANCE, Settings.NODE);
        store.setDefault(Settings.TIME, Settings.DEFAULT_SECONDS);
        Settings.WARNINGS.forEach(code -> store.setDefault(Settings.keyOf(code), Settings.Level.WARNING.stored()));
        setPreferenceStore(store);
        setDescription("How long to analyse, and how to show what is found:");
    }

    @Override
    protected void createFieldEditors() {
        IntegerFieldEditor time =
                new IntegerFieldEditor(Settings.TIME, "&Time for each file, in seconds:", getFieldEditorParent());
        time.setValidRange(1, MOST_SECONDS);
        addField(time);
        String[][] choices = Arrays.stream(Settings.Level.values())
                .map(level ->
                        new String[] {level.name().charAt(0) + level.stored().substring(1), level.stored()})
                .toArray(String[][]::new);
        for (Code code : Settings.WARNINGS) {
            addField(new ComboFieldEditor(
                    Settings.keyOf(code), describe(code) + " (" + code.id() + "):", choices, getFieldEditorParent()));
        }
    }

    private static String describe(Code code) {
        return switch (code) {
            case INCOMPLETE -> "An operation has missing cases";
            case NOT_CONVERTIBLE -> "A call gets stuck further on";
            case UNREACHABLE_RULE -> "A rule can never apply";
            case OVERLAP -> "Rules give different results";
            case NONTERMINATION -> "Rules loop";
            case EMPTY_SORT -> "A sort has no value";
            case NOT_PROTECTED -> "An imported sort is changed";
            case HOLE -> "A right side is still to be written";
            case CHECK_FAILED -> "A check fails";
            case UNDECIDED -> "A verdict is unknown";
            default -> "Other";
        };
    }
}
