package allot.testing;

import static org.assertj.core.api.Assertions.assertThat;

import allot.base.Language;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.Select;
import org.openqa.selenium.support.ui.Wait;
import org.openqa.selenium.support.ui.WebDriverWait;

/** A person at a real, headless Chromium. Elements are named by CSS selectors. No driver is ever downloaded. */
public final class Chromium implements AutoCloseable {

    private static final Duration PATIENCE = Duration.ofMinutes(2);

    /** Selenium warns that it has no DevTools binding for this Chromium, and none is used. */
    private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

    private final ChromeDriver driver;
    private final String site;
    private final Path downloads;

    /**
     * Skips the test where Chromium is not installed, unless {@code CI} is true.
     *
     * @param site such as {@code http://127.0.0.1:8080}
     * @param folder for the browser's profile and downloads
     */
    public Chromium(String site, Language language, Path folder) {
        requireInstalled();
        SELENIUM.setLevel(Level.SEVERE);
        this.site = site;
        this.downloads = folder.resolve("downloads");
        ChromeOptions options = new ChromeOptions()
                .setBinary(Programs.find("chromium").orElseThrow())
                .addArguments(
                        "--headless",
                        "--no-sandbox",
                        "--disable-gpu",
                        "--disable-dev-shm-usage",
                        "--disable-component-update",
                        "--no-proxy-server",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost",
                        "--user-data-dir=" + folder.resolve("profile"),
                        "--accept-lang=" + language.tag());
        options.setExperimentalOption("prefs", Map.of("download.default_directory", downloads.toString()));
        options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "WARNING"));
        this.driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(Programs.find("chromedriver").orElseThrow())
                        .build(),
                options);
        width(1280);
    }

    /** Call it before starting a service that only a browser would use. */
    public static void requireInstalled() {
        Programs.require("chromium", "chromedriver");
    }

    public Chromium signIn(String token) {
        return open("/sign-in").type("#token", token).follow("#sign-in");
    }

    public Chromium open(String path) {
        driver.get(site + path);
        return this;
    }

    /** Clicks a link or a button, and waits for the page that it leads to. */
    public Chromium follow(String selector) {
        return leave(() -> click(selector));
    }

    /** Follows the first link or button that holds these words. */
    public Chromium followWords(String words) {
        WebElement found = (WebElement) script(
                "return [...document.querySelectorAll('a, button')].find(e => e.checkVisibility() && e.textContent.includes(arguments[0]))",
                words);
        assertThat(found).as("a link or button with '%s' at %s", words, path()).isNotNull();
        return leave(() -> inView(found).click());
    }

    /** Presses Enter in a field, and waits for the answer. */
    public Chromium enter(String selector) {
        return leave(() -> find(selector).sendKeys(Keys.ENTER));
    }

    /** Clicks something that stays on the page. */
    public Chromium click(String selector) {
        inView(find(selector)).click();
        return this;
    }

    /** Replaces what a field holds. */
    public Chromium type(String selector, String text) {
        inView(find(selector)).sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.DELETE, text);
        return this;
    }

    public Chromium choose(String selector, String value) {
        new Select(inView(find(selector))).selectByValue(value);
        return this;
    }

    public Chromium upload(String selector, Path file) {
        find(selector).sendKeys(file.toAbsolutePath().toString());
        return this;
    }

    /** Clicks, and gives the bytes of the file that the browser saves. */
    public byte[] download(String selector) throws IOException {
        Files.createDirectories(downloads);
        click(selector);
        Path file = patiently().until(browser -> saved());
        byte[] bytes = Files.readAllBytes(file);
        Files.delete(file);
        return bytes;
    }

    /** The visible text of the first match, with no-break spaces as plain ones. */
    public String text(String selector) {
        return find(selector).getText().replace('\u00a0', ' ');
    }

    /** The text of each match that is visible. */
    public List<String> texts(String selector) {
        List<?> texts = (List<?>) script(
                "return [...document.querySelectorAll(arguments[0])].filter(e => e.checkVisibility()).map(e => e.innerText)",
                selector);
        return texts.stream()
                .map(text -> text.toString().replace('\u00a0', ' ').strip())
                .toList();
    }

    public String value(String selector) {
        return find(selector).getDomProperty("value");
    }

    public boolean has(String selector) {
        return !driver.findElements(By.cssSelector(selector)).isEmpty();
    }

    /** Waits for something that a page which refreshes itself will show. */
    public Chromium await(String selector) {
        patiently().until(browser -> has(selector));
        return this;
    }

    /** The path and query of the page. */
    public String path() {
        return driver.getCurrentUrl().substring(site.length());
    }

    public Chromium width(int pixels) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", pixels, "height", 800, "deviceScaleFactor", 1, "mobile", false));
        return this;
    }

    /** What the console has complained of since the last call. A page's own 4xx status is no complaint. */
    public List<String> consoleErrors() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .filter(message -> message.contains("/assets/") || !message.contains("responded with a status of 4"))
                .toList();
    }

    /** What would keep someone with a keyboard, a screen reader or a narrow screen from using this page. */
    public List<String> barriers() {
        try (InputStream in = Chromium.class.getResourceAsStream("/barriers.js")) {
            List<?> found = (List<?>) script(new String(in.readAllBytes(), StandardCharsets.UTF_8));
            return found.stream().map(barrier -> path() + ": " + barrier).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Asserts that the page has no barrier on a phone or a desktop, and that no script has failed. */
    public static Chromium usable(Chromium browser) {
        assertThat(browser.width(390).barriers()).isEmpty();
        assertThat(browser.width(1280).barriers()).isEmpty();
        assertThat(browser.consoleErrors()).isEmpty();
        return browser;
    }

    public ChromeDriver driver() {
        return driver;
    }

    @Override
    public void close() {
        driver.quit();
    }

    private Chromium leave(Runnable action) {
        script("document.left = true");
        action.run();
        patiently().until(browser -> script("return !document.left && document.readyState === 'complete'"));
        return this;
    }

    private WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    private WebElement inView(WebElement element) {
        script("arguments[0].scrollIntoView({block: 'center', inline: 'center'})", element);
        return element;
    }

    private Object script(String script, Object... arguments) {
        return driver.executeScript(script, arguments);
    }

    private Wait<WebDriver> patiently() {
        return new WebDriverWait(driver, PATIENCE, Duration.ofMillis(50)).ignoring(WebDriverException.class);
    }

    private Path saved() {
        File[] files = downloads.toFile().listFiles();
        boolean whole =
                files.length == 1 && !files[0].isHidden() && !files[0].getName().endsWith(".crdownload");
        return whole ? files[0].toPath() : null;
    }
}
