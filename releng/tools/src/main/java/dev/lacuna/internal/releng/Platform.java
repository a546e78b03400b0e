package dev.lacuna.internal.releng;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The platform's bundles, put together by hand just well enough to run p2, which makes everything else. */
final class Platform {
    private Platform() {}

    static Eclipse assemble(Layout layout) throws IOException, InterruptedException {
        Eclipse eclipse = new Eclipse(layout.platform());
        List<Path> jars = layout.jarsOf("releng/platform");
        List<Path> inputs = new ArrayList<>(jars);
        inputs.addAll(List.of(layout.wrapped(), layout.tools()));
        Step.ifChanged(eclipse.home(), inputs, () -> {
            eclipse.register(new Bundler(layout).collect(jars, eclipse.plugins()));
            Files.writeString(eclipse.home().resolve("configuration/config.ini"), """
                    osgi.bundles=org.eclipse.equinox.simpleconfigurator@1:start
                    org.eclipse.equinox.simpleconfigurator.configUrl=file:org.eclipse.equinox.simpleconfigurator/bundles.info
                    eclipse.p2.data.area=@config.dir/../p2
                    """);
        });
        return eclipse;
    }
}
