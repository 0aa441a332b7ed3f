package etude.tools.play.page;

import etude.tools.play.Playground;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.zip.DeflaterOutputStream;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.json.Json;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.support.ui.FluentWait;

/** The playground in a browser, with its own server. Elements are named by CSS selectors and are waited for. */
final class Page implements AutoCloseable {
    private static final String EDITOR = "document.querySelector('.CodeMirror').CodeMirror";
    private static final String BUSY_PANE = ".pane[aria-busy=true]:not([hidden])";

    private final Playground server;
    private final ChromeDriver browser;

    Page(Path freshProfile) throws IOException {
        browser = Chromium.start(freshProfile);
        server = Playground.start(0);
        resize(1366, 768);
    }

    /** Writes a link as docs/playground.md describes it, sharing no code with the page. */
    static String link(Map<String, ?> state) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream deflater = new DeflaterOutputStream(bytes)) {
            deflater.write(new Json().toJson(state).getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return "v1." + Base64.getUrlEncoder().withoutPadding().encodeToString(bytes.toByteArray());
    }

    /** Loads the page afresh. */
    void load(String fragment) {
        moveMouse(0, 0);
        browser.get("about:blank");
        browser.get(server.address() + "#" + fragment);
        settle();
    }

    /** Goes to a link as if it were pasted over the address, which is much quicker than loading the page. */
    void open(Map<String, ?> state) {
        if (!browser.getCurrentUrl().startsWith("http")) {
            load("");
        }
        // An analysis that the previous test left running would be mistaken for this link's.
        awaitNone(BUSY_PANE);
        moveMouse(0, 0);
        script("""
                document.getElementById("verdict").textContent = "";
                history.replaceState(null, "", "#");
                location.hash = arguments[0];""", link(state));
        settle();
    }

    /** Waits until the program is analysed and each pane has its answer. */
    void settle() {
        awaitAll("#verdict:not(:empty)");
        awaitNone(BUSY_PANE);
    }

    void reload() {
        browser.navigate().refresh();
        settle();
    }

    void back() {
        browser.navigate().back();
    }

    String fragment() {
        return (String) script("return location.hash.slice(1)");
    }

    String source() {
        return (String) script("return " + EDITOR + ".getValue()");
    }

    /** Gives the editor the focus, with its cursor at the start of a line, counted from 1. */
    void placeCursor(int line) {
        script(EDITOR + ".focus(); " + EDITOR + ".setCursor(arguments[0], 0)", line - 1);
    }

    /** Types into whatever has the focus. */
    void type(CharSequence... keys) {
        browser.switchTo().activeElement().sendKeys(keys);
    }

    void click(String selector) {
        await(selector, () -> {
            browser.findElement(By.cssSelector(selector)).click();
            return true;
        });
    }

    void choose(String select, String value) {
        click(select + " option[value='" + value + "']");
    }

    /** Moves the mouse to the start of the first such element with the text. Its middle may be scrolled away. */
    void hover(String selector, String text) {
        await(selector + " with " + text, () -> {
            Object found = script("""
                    const box = [...document.querySelectorAll(arguments[0])]
                        .find((element) => element.textContent.includes(arguments[1]))?.getBoundingClientRect();
                    return box && [box.left + 8, box.top + 8];""", selector, text);
            if (found instanceof List<?> point) {
                moveMouse(((Number) point.get(0)).intValue(), ((Number) point.get(1)).intValue());
            }
            return found != null;
        });
    }

    private void moveMouse(int x, int y) {
        new Actions(browser, Duration.ZERO).moveToLocation(x, y).perform();
    }

    String value(String selector) {
        return browser.findElement(By.cssSelector(selector)).getDomProperty("value");
    }

    /** The text of each such element, now. */
    List<String> texts(String selector) {
        Object texts = script("return [...document.querySelectorAll(arguments[0])].map(e => e.textContent)", selector);
        return ((List<?>) texts).stream().map(String.class::cast).toList();
    }

    /** The text of each such element, once there is one. */
    List<String> awaitAll(String selector) {
        await(selector, () -> !texts(selector).isEmpty());
        return texts(selector);
    }

    void awaitNone(String selector) {
        await("no " + selector, () -> texts(selector).isEmpty());
    }

    void awaitText(String selector, String part) {
        await(part + " in " + selector, () -> texts(selector).stream().anyMatch(text -> text.contains(part)));
    }

    void await(String what, Supplier<Boolean> condition) {
        new FluentWait<>(condition)
                .withTimeout(Duration.ofSeconds(20))
                .pollingEvery(Duration.ofMillis(25))
                .ignoring(StaleElementReferenceException.class, org.openqa.selenium.NoSuchElementException.class)
                .withMessage(what)
                .until(Supplier::get);
    }

    Object script(String script, Object... arguments) {
        return browser.executeScript(script, arguments);
    }

    /** The errors that the browser's console has logged since the last call. */
    List<String> complaints() {
        return browser.manage().logs().get("browser").getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    void resize(int width, int height) {
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    void setSystemTheme(String theme) {
        browser.executeCdpCommand(
                "Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", theme))));
    }

    byte[] screenshot() {
        return browser.getScreenshotAs(OutputType.BYTES);
    }

    @Override
    public void close() {
        try {
            browser.quit();
        } finally {
            server.close();
        }
    }
}
