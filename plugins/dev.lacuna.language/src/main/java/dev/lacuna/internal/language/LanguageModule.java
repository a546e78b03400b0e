package dev.lacuna.internal.language;

import dev.lacuna.internal.language.xtext.AbstractLacunaRuntimeModule;
import org.eclipse.xtext.serializer.ISerializer;
import org.eclipse.xtext.serializer.impl.Serializer;

/** Where Lacuna departs from Xtext's defaults. Xtext finds these methods by reflection, so they are public. */
public final class LanguageModule extends AbstractLacunaRuntimeModule {
    /** The injector needs one. The default is a retired serializer that has no parts without generated code. */
    @Override
    public Class<? extends ISerializer> bindISerializer() {
        return Serializer.class;
    }
}
