package dev.lacuna.internal.releng;

import aQute.bnd.version.MavenVersion;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Publishes the feature, its bundles and their libraries as a p2 update site, and zips it. */
public final class PublishSite {
    private PublishSite() {}

    /** Takes the root of the checkout and the Maven version. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Layout layout = new Layout(Path.of(arguments[0]));
        String version = arguments[1];
        Eclipse p2 = Platform.assemble(layout);
        Path site = layout.site();
        Path categories = layout.root().resolve("releng/site/category.xml");
        List<Path> jars = layout.jarsOf("releng/site");
        List<Path> inputs = new ArrayList<>(jars);
        inputs.addAll(List.of(categories, Step.inputsOf(p2.home())));

        Step.ifChanged(site, inputs, () -> {
            Path source = Folders.empty(site.resolveSibling("source"));
            List<Path> bundles = new ArrayList<>();
            for (Path jar : jars) {
                if (jar.startsWith(layout.root().resolve("features"))) {
                    addFeature(jar, version, source.resolve("features"));
                } else {
                    bundles.add(jar);
                }
            }
            new Bundler(layout).collect(bundles, source.resolve("plugins"));
            p2.publishBundles(source, site);
            p2.publishCategories(categories, site);
            zip(site, layout.zippedSite(version));
        });
    }

    private static void addFeature(Path jar, String version, Path features) throws IOException {
        String osgiVersion = new MavenVersion(version).getOSGiVersion().toString();
        Path copy = Files.copy(jar, Files.createDirectories(features).resolve(jar.getFileName()));
        try (FileSystem contents = FileSystems.newFileSystem(copy)) {
            Path feature = contents.getPath("feature.xml");
            Files.writeString(feature, Files.readString(feature).replace("@version@", osgiVersion));
        }
    }

    private static void zip(Path folder, Path zip) throws IOException {
        Files.deleteIfExists(zip);
        try (FileSystem contents = FileSystems.newFileSystem(zip, Map.of("create", "true"))) {
            for (Path file : Folders.files(folder)) {
                Path entry = contents.getPath("/", folder.relativize(file).toString());
                Files.createDirectories(entry.getParent());
                Files.copy(file, entry);
            }
        }
    }
}
