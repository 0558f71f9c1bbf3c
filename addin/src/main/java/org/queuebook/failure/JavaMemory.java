package org.queuebook.failure;

/**
 * How a message tells the user to give Java more memory.
 *
 * @hidden
 */
@Internal
public final class JavaMemory {
    private static final long LEAST_GIGABYTES = 4;

    private JavaMemory() {}

    /** The remedy. It names at least twice what Java has now, which by default is a quarter of the computer's memory. */
    public static String allowMore() {
        long now = 1 + (Runtime.getRuntime().maxMemory() >> 30);
        return "allow more memory with the environment variable JAVA_OPTS=-Xmx" + Math.max(LEAST_GIGABYTES, 2 * now)
                + "g";
    }
}
