package dev.lacuna.internal.releng;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Makes the IDE as a user would: p2 installs a workbench without Lacuna, and then the feature from a copy of the
 * zipped update site, away from the checkout. So a site that lacks something fails here. The first half is slow and seldom changes, so it is kept.
 */
public final class InstallIde {
    private InstallIde() {}

    /** Takes the root of the checkout and the Maven version. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Layout layout = new Layout(Path.of(arguments[0]));
        Eclipse p2 = new Eclipse(layout.platform());
        Eclipse bare = installBareWorkbench(layout, p2);
        Eclipse ide = new Eclipse(layout.ide());
        Step.ifChanged(ide.home(), List.of(Step.inputsOf(bare.home()), Step.inputsOf(layout.site())), () -> {
            Folders.copy(bare.home(), ide.home());
            Path elsewhere = Files.createTempDirectory("lacuna site");
            try {
                Path zip = Files.copy(layout.zippedSite(arguments[1]), elsewhere.resolve("site.zip"));
                p2.install("dev.lacuna.feature.feature.group", zip, ide);
            } finally {
                Files.delete(Folders.empty(elsewhere));
            }
        });
    }

    private static Eclipse installBareWorkbench(Layout layout, Eclipse p2) throws IOException, InterruptedException {
        Eclipse bare = new Eclipse(layout.ide().resolveSibling("bare"));
        Path template = layout.root().resolve("releng/ide/lacuna.product");
        List<Path> jars = layout.jarsOf("releng/ide");
        List<Path> inputs = new ArrayList<>(jars);
        inputs.addAll(List.of(template, Step.inputsOf(p2.home())));

        Step.ifChanged(bare.home(), inputs, () -> {
            Path source = Folders.empty(bare.home().resolveSibling("source"));
            Path plugins = Folders.copy(p2.plugins(), source.resolve("plugins"));
            new Bundler(layout).collect(jars, plugins);
            String entries = Bundle.allIn(plugins).stream()
                    .map(bundle -> "<plugin id=\"" + bundle.name() + "\"/>")
                    .collect(joining("\n"));
            Path product = source.resolve(template.getFileName());
            Files.writeString(product, Files.readString(template).replace("@plugins@", entries));

            Path repository = Folders.empty(bare.home().resolveSibling("repository"));
            p2.publishBundles(source, repository);
            p2.publishProduct(product, repository);
            p2.install("dev.lacuna.workbench", repository, bare);
        });
        return bare;
    }
}
