package dev.lacuna.internal.releng;

import aQute.bnd.osgi.Analyzer;
import aQute.bnd.osgi.Constants;
import aQute.bnd.osgi.Jar;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;

/** Turns Maven's jars into an Eclipse {@code plugins} folder, with a manifest for each jar that lacks one. */
final class Bundler {
    private final Path table;
    private final Properties wrapped = new Properties();

    Bundler(Layout layout) throws IOException {
        table = layout.wrapped();
        try (Reader reader = Files.newBufferedReader(table)) {
            wrapped.load(reader);
        }
    }

    List<Bundle> collect(List<Path> jars, Path plugins) throws IOException {
        Files.createDirectories(plugins);
        List<Bundle> bundles = new ArrayList<>();
        for (Path jar : jars) {
            Optional<Bundle> bundle = Bundle.read(jar);
            if (bundle.isPresent()) {
                Files.copy(jar, plugins.resolve(bundle.get().fileName()));
            }
            bundles.add(bundle.isPresent() ? bundle.get() : wrap(jar, plugins));
        }
        return bundles;
    }

    private Bundle wrap(Path jar, Path plugins) throws IOException {
        // A Maven repository keeps a jar in ARTIFACT/VERSION/.
        String entry = wrapped.getProperty(jar.getName(jar.getNameCount() - 3).toString());
        if (entry == null) {
            throw new IOException(jar + " is not an OSGi bundle. Give it a name in " + table);
        }
        String[] fields = entry.split(" ", 3);
        Bundle bundle = new Bundle(jar, fields[0], fields[1]);
        String required = fields.length > 2 ? fields[2] + "," : "";
        try (Analyzer analyzer = new Analyzer();
                Jar contents = new Jar(jar.toFile())) {
            analyzer.setJar(contents);
            analyzer.setProperty(Constants.BUNDLE_SYMBOLICNAME, bundle.name());
            analyzer.setProperty(Constants.BUNDLE_VERSION, bundle.version());
            analyzer.setProperty(Constants.EXPORT_PACKAGE, "*;-noimport:=true;version=" + bundle.version());
            analyzer.setProperty(Constants.IMPORT_PACKAGE, "!java.*," + required + "*;resolution:=optional");
            analyzer.setProperty(Constants.NOEXTRAHEADERS, "true");
            analyzer.setProperty(Constants.NOEE, "true");
            contents.setManifest(analyzer.calcManifest());
            contents.write(plugins.resolve(bundle.fileName()).toFile());
            return bundle;
        } catch (Exception e) {
            throw new IOException("Cannot wrap " + jar, e);
        }
    }
}
