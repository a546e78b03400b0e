package dev.lacuna.internal.releng;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Where the steps find each other's results in the checkout at {@code root}. */
record Layout(Path root) {
    Path wrapped() {
        return root.resolve("releng/wrapped.properties");
    }

    /** The code of the steps, which is one of their inputs. */
    Path tools() {
        return root.resolve("releng/tools/src");
    }

    Path platform() {
        return root.resolve("releng/platform/target/eclipse");
    }

    Path site() {
        return root.resolve("releng/site/target/repository");
    }

    Path zippedSite(String version) {
        return site().resolveSibling("lacuna-site-" + version + ".zip");
    }

    Path ide() {
        return root.resolve("releng/ide/target/ide");
    }

    /** The jars that Maven listed as the dependencies of a module. */
    List<Path> jarsOf(String module) throws IOException {
        String classpath = Files.readString(root.resolve(module).resolve("target/bundles.classpath"));
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(classpath.strip())
                .map(Path::of)
                .filter(path -> path.toString().endsWith(".jar"))
                .toList();
    }
}
