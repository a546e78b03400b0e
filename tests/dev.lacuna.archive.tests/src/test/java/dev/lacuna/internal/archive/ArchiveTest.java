package dev.lacuna.internal.archive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class ArchiveTest {
    @TempDir
    static Path folder;

    private static Path home;

    private record Outcome(int status, String output) {}

    @BeforeAll
    static void unpack() throws IOException {
        home = folder.resolve("with a space");
        Path archive = Path.of(System.getProperty("archive"));
        try (FileSystem zip = FileSystems.newFileSystem(archive, Map.of("enablePosixFileAttributes", "true"))) {
            Path top = zip.getPath(archive.getFileName().toString().replace(".zip", ""));
            try (Stream<Path> entries = Files.walk(top)) {
                for (Path entry : entries.toList()) {
                    Path copy =
                            Files.copy(entry, home.resolve(top.relativize(entry).toString()));
                    Files.setPosixFilePermissions(copy, Files.getPosixFilePermissions(entry));
                }
            }
        }
    }

    private static Outcome run(Path launcher, String javaHome, String... arguments) throws Exception {
        ProcessBuilder builder = new ProcessBuilder(launcher.toString());
        builder.command().addAll(List.of(arguments));
        builder.environment().put("JAVA_HOME", javaHome);
        Process process =
                builder.directory(folder.toFile()).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Outcome(process.waitFor(), output);
    }

    @Test
    void checksItsOwnExamplesThroughALink() throws Exception {
        Path link = Files.createSymbolicLink(folder.resolve("link"), folder.relativize(home.resolve("bin/lacuna")));
        Outcome outcome = run(link, System.getProperty("java.home"), "check", "with a space/examples");
        assertEquals(1, outcome.status(), outcome.output());
        assertTrue(outcome.output().contains("half(s(0))"), outcome.output());
    }

    @Test
    void saysThatJavaIsMissing() throws Exception {
        Outcome outcome = run(home.resolve("bin/lacuna"), folder.toString(), "check");
        assertEquals(2, outcome.status());
        assertTrue(outcome.output().contains("Install Java 17"), outcome.output());
    }

    @Test
    void theWindowsLauncherHasWindowsLineEnds() throws Exception {
        assertTrue(Files.readString(home.resolve("bin/lacuna.cmd")).startsWith("@echo off\r\n"));
    }
}
