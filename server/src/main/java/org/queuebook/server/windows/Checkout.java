package org.queuebook.server.windows;

import java.io.File;
import java.util.Arrays;

/** Tells {@code queuebook.cmd} when the jar of a checkout is older than its source. cmd cannot compare times itself. */
public final class Checkout {
    /** The exit status that asks the launcher to build the jar and start again. */
    public static final int BUILD_FIRST = 75;

    private Checkout() {}

    /** Whether the launcher has named a checkout whose source has changed since its jar was built. */
    public static boolean needsBuilding() {
        String root = System.getenv("QUEUEBOOK_CHECKOUT");
        return root != null && isStale(new File(root));
    }

    static boolean isStale(File root) {
        long built = new File(root, "server/target/queuebook.jar").lastModified();
        return isNewer(new File(root, "pom.xml"), built)
                || Arrays.stream(children(root))
                        .anyMatch(module -> isNewer(new File(module, "pom.xml"), built)
                                || isNewer(new File(module, "src/main"), built));
    }

    private static boolean isNewer(File file, long time) {
        return file.lastModified() > time || Arrays.stream(children(file)).anyMatch(child -> isNewer(child, time));
    }

    private static File[] children(File folder) {
        File[] children = folder.listFiles();
        return children == null ? new File[0] : children;
    }
}
