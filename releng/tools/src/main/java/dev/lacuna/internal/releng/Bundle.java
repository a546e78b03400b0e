package dev.lacuna.internal.releng;

import aQute.bnd.header.Parameters;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/** A jar with an OSGi manifest. */
record Bundle(Path jar, String name, String version) {
    static Optional<Bundle> read(Path jar) throws IOException {
        try (JarFile file = new JarFile(jar.toFile(), false)) {
            Manifest manifest = file.getManifest();
            Attributes headers = manifest == null ? new Attributes() : manifest.getMainAttributes();
            return new Parameters(headers.getValue("Bundle-SymbolicName"))
                    .keySet().stream()
                            .findFirst()
                            .map(name -> new Bundle(jar, name, headers.getValue("Bundle-Version")));
        }
    }

    static List<Bundle> allIn(Path folder) throws IOException {
        List<Bundle> bundles = new ArrayList<>();
        for (Path jar : Folders.files(folder)) {
            read(jar).ifPresent(bundles::add);
        }
        return bundles;
    }

    /** The name by which Eclipse's launcher and p2 know the file. */
    String fileName() {
        return name + "_" + version + ".jar";
    }
}
