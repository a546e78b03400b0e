package dev.lacuna.internal.releng;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** An Eclipse installation in the folder {@code home}, and the p2 applications that it runs. */
record Eclipse(Path home) {
    Path plugins() {
        return home.resolve("plugins");
    }

    /** Makes the bundles that the installation starts with include these. */
    void register(List<Bundle> bundles) throws IOException {
        Path list = home.resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info");
        Files.createDirectories(list.getParent());
        List<String> lines = new ArrayList<>(Files.exists(list) ? Files.readAllLines(list) : List.of());
        for (Bundle bundle : bundles) {
            String start =
                    switch (bundle.name()) {
                        case "org.eclipse.equinox.simpleconfigurator" -> "1,true";
                        case "org.apache.felix.scr", "org.eclipse.equinox.common" -> "2,true";
                        case "org.eclipse.core.runtime" -> "4,true";
                        default -> "4,false";
                    };
            lines.add(String.join(",", bundle.name(), bundle.version(), "plugins/" + bundle.fileName(), start));
        }
        Files.write(list, lines);
    }

    /** The command that starts this installation. */
    List<String> command(String... arguments) throws IOException {
        Path launcher = Folders.files(plugins()).stream()
                .filter(jar -> jar.getFileName().toString().startsWith("org.eclipse.equinox.launcher_"))
                .findFirst()
                .orElseThrow(() -> new IOException("No launcher in " + plugins()));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        // These runs are too short for the optimising compiler to pay off.
        List<String> command = new ArrayList<>(
                List.of(java, "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-jar", launcher.toString()));
        command.addAll(List.of(arguments));
        return command;
    }

    /** Adds the {@code features} and {@code plugins} under {@code source} to a repository. */
    void publishBundles(Path source, Path repository) throws IOException, InterruptedException {
        run(
                "org.eclipse.equinox.p2.publisher.FeaturesAndBundlesPublisher",
                "-source",
                source.toString(),
                "-metadataRepository",
                uri(repository),
                "-artifactRepository",
                uri(repository),
                "-metadataRepositoryName",
                "Lacuna",
                "-artifactRepositoryName",
                "Lacuna",
                "-publishArtifacts");
    }

    void publishCategories(Path definition, Path repository) throws IOException, InterruptedException {
        run(
                "org.eclipse.equinox.p2.publisher.CategoryPublisher",
                "-categoryDefinition",
                uri(definition),
                "-metadataRepository",
                uri(repository));
    }

    void publishProduct(Path product, Path repository) throws IOException, InterruptedException {
        run(
                "org.eclipse.equinox.p2.publisher.ProductPublisher",
                "-productFile",
                product.toString(),
                "-metadataRepository",
                uri(repository),
                "-artifactRepository",
                uri(repository),
                "-flavor",
                "tooling",
                "-configs",
                "ANY.ANY.ANY",
                "-append");
    }

    /** Installs a unit into {@code destination}, which is created if it is empty. */
    void install(String unit, Path repository, Eclipse destination) throws IOException, InterruptedException {
        run(
                "org.eclipse.equinox.p2.director",
                "-installIU",
                unit,
                "-repository",
                uri(repository),
                "-destination",
                destination.home.toString(),
                "-profile",
                "Lacuna",
                "-profileProperties",
                "org.eclipse.update.install.features=true",
                "-roaming");
    }

    private void run(String application, String... arguments) throws IOException, InterruptedException {
        List<String> command = command("-application", application, "-consoleLog", "-nosplash", "-data", "@none");
        command.addAll(List.of(arguments));
        Path log = home.resolve(application + ".log");
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        if (process.waitFor() != 0) {
            throw new IOException(application + " failed:\n" + Files.readString(log));
        }
    }

    /** p2 does the escaping itself, and would escape a %20 again. */
    private static String uri(Path path) {
        String file = "file:" + path.toFile().toURI().getPath();
        return file.endsWith(".zip") ? "jar:" + file + "!/" : file;
    }
}
