package org.queuebook.server.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.queuebook.failure.QueuebookException;
import org.queuebook.server.http.HttpService;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Runs the service until the process is told to end. */
@Command(
        name = "serve",
        description = "Runs the local service, which the templates call, and its web page.",
        footer = {"", "Example:", "  queuebook serve --open"})
final class ServeCommand implements Callable<Integer> {
    /** Some openers last as long as the browser, so one is waited for only until it would have failed. */
    private static final int OPENER_SECONDS = 3;

    @Option(
            names = "--port",
            paramLabel = "PORT",
            description = "The port to listen on (default: ${DEFAULT-VALUE}); 0 takes any free one.")
    private int port = 8765;

    @Option(
            names = "--host",
            paramLabel = "HOST",
            description = "The address to listen on (default: ${DEFAULT-VALUE}, this computer alone)."
                    + " There is no password: with another, anyone who can reach it can use the service.")
    private String host = HttpService.LOOPBACK;

    @Option(names = "--open", description = "Opens the web page in your browser.")
    private boolean open;

    @Spec
    @SuppressWarnings("NullAway.Init") // Set by picocli.
    private CommandSpec spec;

    @Override
    public Integer call() {
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        HttpService service;
        try {
            service = HttpService.start(host, port);
        } catch (QueuebookException refusal) {
            String running =
                    (open ? HttpService.runningAt(host, port) : Optional.<String>empty()).orElseThrow(() -> refusal);
            out.println("Queuebook is already running at " + running);
            openBrowser(running, err);
            return 0;
        }
        Thread stop = new Thread(() -> {
            service.close();
            out.println("Queuebook has stopped.");
            out.flush();
        });
        Runtime.getRuntime().addShutdownHook(stop);
        if (!service.isLoopback()) {
            err.println(warning(host));
        }
        out.println("Queuebook is running at " + service.url());
        out.println("Open that address for the web page. Keep this window open; Ctrl+C stops the service.");
        out.flush();
        if (open) {
            openBrowser(service.url(), err);
        }
        err.flush();
        try {
            new CountDownLatch(1).await();
        } catch (InterruptedException toldToEnd) {
            Runtime.getRuntime().removeShutdownHook(stop);
            service.close();
        }
        return 0;
    }

    private static String warning(String host) {
        return "Warning: with --host " + host + " other computers can use this service. It asks for no password, and"
                + " forecasts cross the network unencrypted. Leave --host out to keep it to this computer.";
    }

    /** Uses the system's own opener, since java.awt.Desktop is missing from a headless Java runtime. */
    private static void openBrowser(String url, PrintWriter err) {
        try {
            Process opener = new ProcessBuilder(opener(System.getProperty("os.name", ""), url))
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            if (opener.waitFor(OPENER_SECONDS, TimeUnit.SECONDS) && opener.exitValue() != 0) {
                throw new IOException("the opener failed");
            }
        } catch (IOException failed) {
            err.println("No browser could be started; open " + url + " yourself.");
        } catch (InterruptedException toldToEnd) {
            Thread.currentThread().interrupt();
        }
    }

    private static List<String> opener(String system, String url) {
        if (system.startsWith("Windows")) {
            return List.of("rundll32", "url.dll,FileProtocolHandler", url);
        }
        return List.of(system.startsWith("Mac") ? "open" : "xdg-open", url);
    }
}
