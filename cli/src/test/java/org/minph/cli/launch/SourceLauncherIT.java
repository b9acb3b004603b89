package org.minph.cli.launch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.minph.cli.Cli;

/** When ./minph builds. A stand-in for Maven counts the builds; .ci/run tries the real one on a fresh clone. */
@DisabledOnOs(OS.WINDOWS)
class SourceLauncherIT {
    @TempDir
    Path folder;

    @BeforeEach
    void layOutAProject() throws Exception {
        Files.createDirectories(folder.resolve("a project/core/src/main"));
        Files.copy(Launch.PROJECT.resolve("minph"), folder.resolve("a project/minph"));
        Files.writeString(Files.createDirectory(folder.resolve("tools")).resolve("mvn"), """
                #!/bin/sh
                cat >/dev/null; echo noise; echo build >>../builds
                [ ! -f broken ] || exit 1
                mkdir -p cli/target/minph/bin
                printf '#!/bin/sh\\necho "$@"; cat' >cli/target/minph/bin/minph
                chmod +x cli/target/minph/bin/minph
                """);
        shell("chmod +x tools/mvn 'a project/minph'; ln -s 'a project/minph' link; touch 'a project/pom.xml'");
    }

    private Cli shell(String script) throws Exception {
        return Launch.shell(folder, "PATH=$PWD/tools:$PATH\n" + script);
    }

    private int builds() throws Exception {
        return Files.readAllLines(folder.resolve("builds")).size();
    }

    @Test
    void racingFirstRunsBuildOnceAndKeepTheirStreams() throws Exception {
        Cli run = shell("echo in | ./link one >first & echo in | ./link two >second; wait; cat first second");
        assertEquals(new Cli(0, "one\nin\ntwo\nin\n", ""), run);
        assertEquals(1, builds());
    }

    @Test
    void onlyNewerSourcesCauseAnotherBuild() throws Exception {
        shell("./link; ./link");
        assertEquals(1, builds());
        shell("touch -t 200001010000 a*/cli/target/launcher/built; ./link; ./link");
        assertEquals(2, builds());
    }

    @Test
    void theLockOfAKilledBuildIsTakenOver() throws Exception {
        Cli run = shell(
                "mkdir -p 'a project/cli/target'; ln -s $(sh -c 'echo $$') 'a project/cli/target/lock'; ./link x");
        assertEquals(new Cli(0, "x\n", ""), run);
    }

    @Test
    void aFailedBuildIsReportedAndTriedAgain() throws Exception {
        Cli run = shell("touch 'a project/broken'; ./link");
        assertEquals(2, run.code());
        assertTrue(run.out().isEmpty() && run.err().contains("The build failed"), run.toString());
        assertEquals(0, shell("rm 'a project/broken'; ./link").code());
    }

    @Test
    void missingToolsAreNamed() throws Exception {
        assertTrue(shell("JAVA_HOME=absent ./link").err().contains("Java is missing"));
        assertTrue(shell("PATH=absent a*/minph").err().contains("Maven is missing"));
    }
}
