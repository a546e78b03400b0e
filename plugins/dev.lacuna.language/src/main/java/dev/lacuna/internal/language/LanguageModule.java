package dev.lacuna.internal.language;

import dev.lacuna.internal.language.syntax.NameConverters;
import dev.lacuna.internal.language.syntax.RecoveringParser;
import dev.lacuna.internal.language.xtext.AbstractLacunaRuntimeModule;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.serializer.ISerializer;
import org.eclipse.xtext.serializer.impl.Serializer;

/** Where Lacuna departs from Xtext's defaults. Xtext finds these methods by reflection, so they are public. */
public final class LanguageModule extends AbstractLacunaRuntimeModule {
    @Override
    public Class<? extends IParser> bindIParser() {
        return RecoveringParser.class;
    }

    @Override
    public Class<? extends IValueConverterService> bindIValueConverterService() {
        return NameConverters.class;
    }

    /** Every resource needs one. The default is a retired serializer that has no parts without generated code. */
    @Override
    public Class<? extends ISerializer> bindISerializer() {
        return Serializer.class;
    }

    /** References are set by the sort checker, so there are no proxies to resolve lazily. */
    @Override
    public Class<? extends XtextResource> bindXtextResource() {
        return XtextResource.class;
    }
}
