package org.minph.solver.ortools;

import com.google.ortools.Loader;
import com.google.ortools.init.OrToolsVersion;
import java.util.Optional;

/** Loads OR-Tools once, when this class is first used. */
final class NativeCode {
    /** Why the library did not load, if it did not. */
    static final Optional<String> FAILURE = load();

    private NativeCode() {}

    private static Optional<String> load() {
        try {
            Loader.loadNativeLibraries();
            // The loader returns silently from most failures, so only a native call tells.
            OrToolsVersion.getMajorNumber();
            return Optional.empty();
        } catch (UnsatisfiedLinkError unlinked) {
            return Optional.of("its native library could not be unpacked and loaded in "
                    + System.getProperty("java.io.tmpdir")
                    + "; set -Djava.io.tmpdir to a folder that is writable and allows execution");
        } catch (NoClassDefFoundError missing) {
            return Optional.of("a jar of OR-Tools, JNA or Protocol Buffers is missing (" + missing.getMessage() + ")");
        } catch (RuntimeException | LinkageError thrown) {
            // A missing native jar shows as a NullPointerException that names the resource.
            if (String.valueOf(thrown.getMessage()).startsWith("Resource ortools-")) {
                return Optional.of("the native jar of OR-Tools for " + System.getProperty("os.name") + " on "
                        + System.getProperty("os.arch") + " is not on the class path");
            }
            return Optional.of("its native library did not load (" + thrown + ")");
        }
    }
}
