package org.queuebook.server.http;

import com.fasterxml.jackson.databind.JsonNode;
import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.ServerSocketChannel;
import java.util.List;
import java.util.Optional;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.ServerConnector;
import org.queuebook.job.Jobs;
import org.queuebook.job.run.JobDeclaration;
import org.queuebook.job.survey.FileSurvey;
import org.queuebook.server.Version;
import org.queuebook.server.http.calls.BatchRoute;
import org.queuebook.server.http.calls.CallRoute;
import org.queuebook.server.http.calls.CallScheduler;
import org.queuebook.server.http.calls.CatalogJson;
import org.queuebook.server.http.calls.TemplateRoute;
import org.queuebook.server.http.exchange.Failures;
import org.queuebook.server.http.exchange.Guard;
import org.queuebook.server.http.exchange.Limits;
import org.queuebook.server.http.exchange.Replies;
import org.queuebook.server.http.exchange.Routes;
import org.queuebook.server.http.jobs.FinishRoute;
import org.queuebook.server.http.jobs.JobQueue;
import org.queuebook.server.http.jobs.JobRoute;
import org.queuebook.server.http.page.PageRoutes;

/** The running service. */
public final class HttpService implements AutoCloseable {
    /** The address that only this computer can reach. */
    public static final String LOOPBACK = "127.0.0.1";

    private final Address address;
    private final Limits limits;
    private final CallScheduler scheduler;
    private final JobQueue queue;
    private final List<JobDeclaration> jobs;
    private final Javalin javalin;
    private final int port;

    private HttpService(Address address, int wantedPort, Limits limits, List<JobDeclaration> jobs) {
        this.jobs = jobs;
        this.address = address;
        this.limits = limits;
        ServerSocketChannel socket = address.listen(wantedPort);
        port = socket.socket().getLocalPort();
        scheduler = new CallScheduler(limits);
        queue = new JobQueue(limits);
        javalin = Javalin.start(config -> {
            configure(config, socket);
            route(config);
        });
    }

    /** Starts on a free loopback port. */
    public static HttpService start() {
        return start(LOOPBACK, 0);
    }

    /** Starts on this host and port; port 0 takes a free one. */
    public static HttpService start(String host, int port) {
        return new HttpService(Address.of(host), port, Limits.STANDARD, Jobs.ALL);
    }

    /** The address of a Queuebook that this computer already runs on this port, if the host is a loopback one. */
    public static Optional<String> runningAt(String host, int port) {
        Address address = Address.of(host);
        return address.isLoopback() && address.hasQueuebook(port) ? Optional.of(address.url(port)) : Optional.empty();
    }

    static HttpService start(Limits limits, List<JobDeclaration> jobs) {
        return new HttpService(Address.of(LOOPBACK), 0, limits, jobs);
    }

    /** The address, such as {@code http://127.0.0.1:8765}, with no slash at its end. */
    public String url() {
        return address.url(port);
    }

    /** Whether only this computer can reach the service. */
    public boolean isLoopback() {
        return address.isLoopback();
    }

    /** Stops the work in hand, deletes its uploads and frees the port. */
    @Override
    public void close() {
        scheduler.close();
        queue.close();
        javalin.stop();
    }

    private static void configure(JavalinConfig config, ServerSocketChannel socket) {
        config.startup.showJavalinBanner = false;
        config.startup.showOldJavalinVersionWarning = false;
        config.startup.startupWatcherEnabled = false;
        config.http.compressionStrategy = CompressionStrategy.NONE;
        config.jetty.modifyServer(server -> server.setErrorHandler(new JettyFailures()));
        config.jetty.modifyServletContextHandler(servlets -> servlets.setErrorHandler(new JettyFailures()));
        config.jetty.addConnector((server, http) -> {
            http.setRequestHeaderSize(Limits.HEAD_BYTES);
            ServerConnector connector = new ServerConnector(server, new HttpConnectionFactory(http));
            try {
                connector.open(socket);
            } catch (IOException closed) {
                throw new UncheckedIOException(closed);
            }
            return connector;
        });
    }

    private void route(JavalinConfig config) {
        Guard guard = address.guard();
        config.routes.before(context -> admit(context, guard));
        config.routes.exception(Exception.class, Failures::reply);
        config.routes.exception(HttpResponseException.class, Failures::reply);

        Routes routes = new Routes(config.routes);
        String version = Version.current();
        routes.fixed(
                "/health",
                context -> Replies.json(context, json -> {
                    json.writeStartObject();
                    json.writeStringField("status", "ok");
                    json.writeStringField("version", version);
                    json.writeEndObject();
                }));
        routes.fixed("/openapi.json", context -> Replies.json(context, OpenApi.describe(version, limits, jobs)));
        // Loading the catalog now also keeps its cost from being counted against the first call.
        JsonNode functions = CatalogJson.functions();
        routes.fixed("/v1/functions", context -> Replies.json(context, functions));
        routes.post("/v1/batch", new BatchRoute(scheduler, BatchRoute::measures));
        jobs.forEach(job -> routes.post("/v1/" + job.name(), new JobRoute(queue, limits, job)));
        routes.post(FinishRoute.PATH, new FinishRoute(queue));
        TemplateRoute templates = new TemplateRoute(scheduler);
        routes.fixed("/v1/templates", TemplateRoute::list);
        routes.computed("/v1/templates/{name}", templates::download, templates::describe);
        // The first route that matches is taken, so this one follows the others under /v1.
        CallRoute calls = new CallRoute(scheduler);
        routes.computed(CallRoute.PATH, calls::answer, calls::describe);
        routes.post("/page/survey", new JobRoute(queue, limits, FileSurvey.JOB));
        PageRoutes.addTo(routes, scheduler, limits, jobs);
    }

    private static void admit(Context context, Guard guard) {
        context.header("X-Content-Type-Options", "nosniff");
        context.header("Cross-Origin-Resource-Policy", "same-origin");
        context.header("Cache-Control", "no-store");
        guard.check(context.method().name(), context.path(), context::header);
    }
}
