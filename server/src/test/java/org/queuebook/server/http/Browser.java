package org.queuebook.server.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.Select;
import org.openqa.selenium.support.ui.WebDriverWait;
import org.queuebook.testing.LibreOffice;

/** A headless Chromium, used as a person would: by labels and by the words on buttons. */
final class Browser implements AutoCloseable {
    /** Held so that its level lasts. Selenium warns that it has no DevTools version, which nothing here uses. */
    private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

    private final ChromeDriver driver;
    private final Path downloads;

    private Browser(Path chromium, Path chromedriver, Path folder) {
        SELENIUM.setLevel(Level.SEVERE);
        downloads = folder.resolve("downloads");
        ChromeOptions options = new ChromeOptions().setBinary(chromium.toFile());
        options.addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + folder.resolve("profile"));
        if ("root".equals(System.getProperty("user.name"))) {
            options.addArguments("--no-sandbox");
        }
        options.setExperimentalOption("prefs", Map.of("download.default_directory", downloads.toString()));
        options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "WARNING"));
        // With both programs named, Selenium downloads nothing.
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(chromedriver.toFile())
                        .build(),
                options);
        resize(1280, 900);
    }

    /** Starts one, or skips the test where Chromium is missing; with CI=true it fails there instead. */
    static Browser start(Path folder) {
        Optional<Path> chromium = onPath("chromium", "chromium-browser");
        Optional<Path> chromedriver = onPath("chromedriver");
        boolean found = chromium.isPresent() && chromedriver.isPresent();
        String missing = "the web page's tests need chromium and chromedriver on the PATH";
        assertThat(found || !"true".equals(System.getenv("CI"))).as(missing).isTrue();
        if (!found) {
            System.err.println("Skipped: " + missing);
        }
        assumeTrue(found, missing);
        return new Browser(chromium.orElseThrow(), chromedriver.orElseThrow(), folder);
    }

    private static Optional<Path> onPath(String... names) {
        return Stream.of(names).flatMap(LibreOffice::programs).findFirst();
    }

    ChromeDriver driver() {
        return driver;
    }

    void resize(int width, int height) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    /** Saves the whole page as a PNG, if the property {@code pictures} names a folder. */
    void picture(String name) {
        String folder = System.getProperty("pictures");
        if (folder == null) {
            return;
        }
        int width = ((Number) run("return innerWidth")).intValue();
        int height = ((Number) run("return innerHeight")).intValue();
        resize(width, ((Number) run("return document.documentElement.scrollHeight")).intValue());
        run("return new Promise(drawn => setTimeout(drawn, 400))");
        try {
            Files.write(Path.of(folder, name + ".png"), driver.getScreenshotAs(OutputType.BYTES));
        } catch (IOException unwritable) {
            throw new UncheckedIOException(unwritable);
        }
        resize(width, height);
    }

    /** Gives the pages that are loaded from now on a language, such as {@code de-DE}. */
    void speak(String language) {
        driver.executeCdpCommand(
                "Emulation.setUserAgentOverride",
                Map.of("userAgent", String.valueOf(run("return navigator.userAgent")), "acceptLanguage", language));
    }

    /** What stands in a field. */
    String valueOf(String label) {
        return field(label).getDomProperty("value");
    }

    /** Waits until a field says how it was read. */
    void awaitReading(String label, String words) {
        awaitText("#" + field(label).getDomAttribute("id") + "-reading", words);
    }

    /** Whether all of an element is within the window. */
    boolean isInView(String selector) {
        return Boolean.TRUE.equals(run(
                "const box = arguments[0].getBoundingClientRect(); return box.top >= 0 && box.bottom <= innerHeight",
                one(selector)));
    }

    /** Loads the page afresh, and waits for its view. */
    void open(String url) {
        driver.get("about:blank");
        driver.get(url);
        await("a view", () -> !all("section:not([hidden])").isEmpty());
    }

    WebElement one(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    List<WebElement> all(String selector) {
        return driver.findElements(By.cssSelector(selector));
    }

    /** The field in sight whose label starts with these words. */
    WebElement field(String label) {
        WebElement found = inSight("//label[starts-with(normalize-space(), '" + label + "')]");
        return driver.findElement(By.id(found.getDomAttribute("for")));
    }

    /** The message that is tied to a field. */
    String messageBeside(String label) {
        return one("#" + field(label).getDomAttribute("id") + "-message").getText();
    }

    void type(String label, String text) {
        field(label).sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.DELETE, text);
    }

    void choose(String label, String value) {
        new Select(field(label)).selectByValue(value);
    }

    void press(String words) {
        inSight("//*[self::button or self::a or self::summary][normalize-space() = '" + words + "']")
                .click();
    }

    private WebElement inSight(String xpath) {
        return driver.findElements(By.xpath(xpath)).stream()
                .filter(WebElement::isDisplayed)
                .findFirst()
                .orElseThrow(() -> new AssertionError("nothing in sight is " + xpath));
    }

    /** Waits until an element that is no longer busy shows these words. */
    void awaitText(String selector, String words) {
        await(
                "'" + words + "' in " + selector,
                () -> all(selector + ":not([aria-busy])").stream()
                        .anyMatch(element -> element.getText().contains(words)));
    }

    void await(String what, BooleanSupplier condition) {
        new WebDriverWait(driver, Duration.ofSeconds(45), Duration.ofMillis(50))
                .ignoring(StaleElementReferenceException.class)
                .withMessage(() -> what + "; the console has " + console() + " and the page reads:\n"
                        + one("body").getText())
                .until(unused -> condition.getAsBoolean());
    }

    /** Waits for a download, which the browser gives its name only once it is whole. */
    Path downloaded(String name) {
        Path file = downloads.resolve(name);
        await("the download " + name, () -> file.toFile().length() > 0);
        return file;
    }

    Object run(String script, Object... arguments) {
        return driver.executeScript(script, arguments);
    }

    /** The errors and warnings since the last look. */
    List<String> console() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    @Override
    public void close() {
        driver.quit();
    }
}
