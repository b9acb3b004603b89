package org.minph.cli.options;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import org.minph.Solvers;
import org.minph.cli.terminal.Inputs;
import org.minph.model.InvalidProblemException;
import picocli.CommandLine.Option;

/** The option that adds backends from outside the installation. */
public final class Backends {
    @Option(names = "--plugins", paramLabel = "DIR", description = "Also look for backends in the jars of this folder.")
    private List<Path> folders = new ArrayList<>();

    /** Finds the installed backends and the plugins. Their class loader stays open for the rest of the run. */
    public Solvers discover() {
        if (folders.isEmpty()) {
            return Solvers.discover();
        }
        List<URL> jars = new ArrayList<>();
        for (Path folder : folders) {
            jars.addAll(jarsIn(folder));
        }
        return Solvers.discover(new URLClassLoader(jars.toArray(URL[]::new), Backends.class.getClassLoader()));
    }

    private static List<URL> jarsIn(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw new InvalidProblemException("--plugins needs a folder of jars, but " + folder + " is no folder.");
        }
        Path reading = folder;
        try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder, "*.[jJ][aA][rR]")) {
            List<Path> files = new ArrayList<>();
            listing.forEach(files::add);
            files.sort(null);
            List<URL> jars = new ArrayList<>();
            for (Path file : files) {
                reading = file;
                new JarFile(file.toFile()).close(); // A class loader would pass over a broken jar in silence.
                jars.add(file.toUri().toURL());
            }
            return jars;
        } catch (IOException e) {
            throw Inputs.unreadable(reading.toString(), e);
        }
    }
}
