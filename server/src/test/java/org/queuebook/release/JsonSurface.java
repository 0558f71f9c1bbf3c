package org.queuebook.release;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.queuebook.server.Program;

/**
 * The fields of the JSON that the service and the commands really give, each with its type, one to a line. The requests
 * are chosen so that every field that may be left out appears in some reply. A new kind of reply needs a request here.
 */
final class JsonSurface {
    private static final Path EXAMPLES = Program.ROOT.resolve("examples");
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    /** Has a row that fails, and a roster, which draws a warning when there is shrinkage. */
    private static final String FORECAST = """
            Queue,Time,Calls,AHT (s),Agents
            Sales,08:00,100,180,14
            Sales,08:30,-5,180,14
            Sales,09:00,100,180,14
            """;

    private static final String DAY = "Time,Calls,AHT\n08:00,100,180\n08:30,60,180\n09:00,100,180\n";
    private static final String NEED = """
            Queue,Start,Need,Calls,AHT
            Sales,2027-03-01 08:00,3,20,180
            Sales,2027-03-01 12:00,3,20,180
            Help,2027-03-01 08:00,1,5,180
            Help,2027-03-01 12:00,1,5,180
            """;
    private static final String SCENARIOS = "arrival_rate,service_rate\n1,2\n-1,2\n";
    private static final String LOG = "Time,Talk time\n2027-03-01 08:01:10,180\n2027-03-01 08:47:05,200\n";
    private static final String NO_FORECAST = "Colour,Size\nred,1\nblue,2\n";

    /** Draws a warning from {@code fill}, which finds nothing to compute in it. */
    private static final Path NO_FORMULAS = EXAMPLES.resolve("forecast.xlsx");

    /** Has a cell whose value is in doubt. */
    private static final String UNKNOWN_FUNCTION = "a,b\n1,=NOSUCH(A2)\n";

    private final Set<String> lines = new TreeSet<>();
    private final String url;

    private JsonSurface(String url) {
        this.url = url;
    }

    static Set<String> lines(String serviceUrl, Path emptyFolder) throws IOException, InterruptedException {
        JsonSurface surface = new JsonSurface(serviceUrl);
        surface.addCalls();
        surface.addUploads();
        surface.addCommands(emptyFolder);
        surface.addProgress();
        return surface.lines;
    }

    private void addCalls() throws IOException, InterruptedException {
        for (String path : List.of("/health", "/v1/functions", "/v1/templates")) {
            get(path, "");
        }
        get("/v1/mm1", "?format=json&arrival_rate=1&service_rate=2&get=L");
        get("/v1/service", "?format=json&calls=100&interval=30m&aht=180&agents=5&get=load,asa");
        get("/v1/mm1", "?format=json&arrival_rate=-1&service_rate=2");
        get("/v1/templates/none", "");
        post("/v1/batch", "", """
                [{"function": "mm1", "arguments": {"arrival_rate": 1, "service_rate": 2}, "get": ["L"]},
                 {"function": "service", "arguments": {"calls": 100, "interval": 1800, "aht": 180, "agents": 5},
                  "get": ["load", "asa"]},
                 {"function": "mm1", "arguments": {"arrival_rate": -1, "service_rate": 2}}]""");
        post("/v1/batch", "", "{}");
    }

    private void addUploads() throws IOException, InterruptedException {
        for (String format : List.of("json", "events")) {
            String staff = "/v1/staff?format=" + format;
            post(staff, "&name=a.csv&shrinkage=0.3", FORECAST);
            post(staff, "&name=a.csv&patience=2m&shrinkage=0.3&forecast_cv=0.1", DAY);
            post(staff, "&name=a.csv&carry_over=true", DAY);
            post(staff, "&name=a.csv&fractional=true&shrinkage=0.3", DAY);
            post(staff, "&name=a.csv&deadline=4h", FORECAST.replace("-5", "50"));
            post(staff, "&name=a.csv&target=7000", DAY);
            post(staff, "&name=a.csv", NO_FORECAST);
            postTwo(staff, "", "queues.csv", "skills", "groups.csv");
            String schedule = "/v1/schedule?format=" + format;
            post(schedule, "&name=a.csv&people=2", NEED);
            post(schedule, "&name=a.csv", NO_FORECAST);
            post("/v1/intervals?format=" + format, "&name=a.csv", LOG);
            post("/v1/forecast?format=" + format, "&name=a.csv", LOG);
            String fill = "/v1/fill?format=" + format;
            post(fill, "&name=a.csv&model=mm1&get=L", SCENARIOS);
            post(fill, "&name=a.csv&model=mm1&get=L&header_row=top", SCENARIOS);
            send("post " + fill, request(fill).POST(BodyPublishers.ofFile(NO_FORMULAS)));
            postTwo(fill, "&get=B6,A1", "plan.xlsx", "values", "cases.csv");
            post(fill, "&name=a.csv&get=B2", UNKNOWN_FUNCTION);
        }
    }

    /** Only a job that takes many seconds is sure to tell its progress. Closing the reply stops it. */
    private void addProgress() throws IOException, InterruptedException {
        StringBuilder weeks = new StringBuilder("DateTime,Calls,AHT\n");
        for (int i = 0; i < 20_000; i++) {
            weeks.append(
                    LocalDateTime.of(2025, 1, 1, 0, 0).plusMinutes(5L * i) + "," + (100 + i * 37 % 200) + ",240\n");
        }
        addSearchProgress();
        HttpRequest request = request("/v1/staff?format=events&carry_over&aht=2h&patience=1h")
                .POST(BodyPublishers.ofString(weeks.toString()))
                .build();
        try (Stream<String> events = HTTP.send(request, BodyHandlers.ofLines()).body()) {
            addFields("json events $", JSON.readTree(events.findFirst().orElseThrow()));
        }
    }

    /** A search tells where to end it. This week's cost stays above its bound, so the search goes on. */
    private void addSearchProgress() throws IOException, InterruptedException {
        StringBuilder week = new StringBuilder("Start,Need\n");
        for (int i = 0; i < 336; i++) {
            week.append(LocalDateTime.of(2027, 3, 1, 0, 0).plusMinutes(30L * i) + "," + (13 + i % 48 / 2) + "\n");
        }
        HttpRequest request = request("/v1/schedule?format=events&time=5m")
                .POST(BodyPublishers.ofString(week.toString()))
                .build();
        try (Stream<String> events = HTTP.send(request, BodyHandlers.ofLines()).body()) {
            addFields(
                    "json events $",
                    JSON.readTree(events.filter(event -> event.contains("\"finish\""))
                            .findFirst()
                            .orElseThrow()));
        }
    }

    private void addCommands(Path folder) throws IOException {
        run("calc --json", "calc", "mm1", "arrival_rate=-1", "service_rate=2", "--json");
        run("calc --json", "calc service calls=100 interval=30m aht=180 agents=5 --get load,asa --json".split(" "));
        Files.writeString(folder.resolve("forecast.csv"), FORECAST);
        Files.writeString(folder.resolve("colours.csv"), NO_FORECAST);
        Files.writeString(folder.resolve("~$open.xlsx"), "");
        Path scenarios = Files.writeString(folder.resolve("scenarios.csv"), SCENARIOS);
        run("staff --report", "staff", folder.toString(), "--shrinkage", "30%", "--report", "-");
        run("staff --report", "staff", folder.toString(), "--in-place", "--report", "-");
        run("fill --report", "fill", scenarios.toString(), "--model", "mm1", "--get", "L", "--report", "-");
        Path plans = Files.createDirectory(folder.resolve("plans"));
        Files.copy(EXAMPLES.resolve("plan.xlsx"), plans.resolve("north.xlsx"));
        Files.copy(EXAMPLES.resolve("plan.xlsx"), plans.resolve("south.xlsx"));
        Path values = Files.writeString(folder.resolve("values.csv"), "File,Target\nnorth,90%\nwest,70%\n");
        run(
                "fill --report",
                "fill",
                plans.toString(),
                "--values",
                values.toString(),
                "--get",
                "B6",
                "--results",
                folder.resolve("results.csv").toString(),
                "--report",
                "-");
    }

    private HttpRequest.Builder request(String address) {
        return HttpRequest.newBuilder(URI.create(url + address));
    }

    private void get(String route, String query) throws IOException, InterruptedException {
        send("get " + route, request(route + query));
    }

    private void post(String route, String query, String body) throws IOException, InterruptedException {
        send("post " + route, request(route + query).POST(BodyPublishers.ofString(body)));
    }

    /** Uploads an example, and a second one in the field of an option. */
    private void postTwo(String route, String query, String example, String field, String second)
            throws IOException, InterruptedException {
        String part = "--part\r\nContent-Disposition: form-data; name=\"%s\"; filename=\"%s\"\r\n\r\n";
        HttpRequest.BodyPublisher body = BodyPublishers.concat(
                BodyPublishers.ofString(part.formatted("file", example)),
                BodyPublishers.ofFile(EXAMPLES.resolve(example)),
                BodyPublishers.ofString("\r\n" + part.formatted(field, second)),
                BodyPublishers.ofFile(EXAMPLES.resolve(second)),
                BodyPublishers.ofString("\r\n--part--\r\n"));
        send(
                "post " + route,
                request(route + query)
                        .header("Content-Type", "multipart/form-data; boundary=part")
                        .POST(body));
    }

    private void send(String source, HttpRequest.Builder request) throws IOException, InterruptedException {
        add(source, HTTP.send(request.build(), BodyHandlers.ofString()).body());
    }

    private void run(String source, String... arguments) throws IOException {
        add(source, Program.run((Object[]) arguments).out());
    }

    private void add(String source, String values) throws IOException {
        try (JsonParser parser = JSON.createParser(values)) {
            while (parser.nextToken() != null) {
                JsonNode value = JSON.readTree(parser);
                // Whether a short job tells its progress depends on the machine.
                if (!value.has("progress")) {
                    addFields("json " + source + " $", value);
                }
            }
        }
    }

    private void addFields(String path, JsonNode value) {
        // An example's arguments are named after the parameters, which have lines of their own.
        boolean namesAreData = path.endsWith(".example.arguments");
        if (value.isObject()) {
            value.forEachEntry((name, member) -> addFields(path + "." + (namesAreData ? "*" : name), member));
        } else if (value.isArray()) {
            value.forEach(item -> addFields(path + "[]", item));
        } else {
            lines.add(path + " " + value.getNodeType().name().toLowerCase(Locale.ROOT));
        }
    }
}
