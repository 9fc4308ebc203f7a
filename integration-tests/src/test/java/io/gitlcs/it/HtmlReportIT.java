package io.gitlcs.it;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Opens the page of {@code diff --html} in Chromium, and asks the browser what it shows. */
@Tag("browser")
class HtmlReportIT {
  private static final String NAME = "\"><img src=x onerror=alert(1)>&amp;.html";
  private static final String FOLDER = "new<style>";
  private static final String BLOCK =
      "<iframe src=x>a block that moves\nto another file</iframe>\n";
  private static final List<String> MARKUP =
      List.of(
          "</code></td></table><script>document.title = 'run'</script>",
          "<!-- &lt; &#60; ]]> <svg onload=alert(1)> 日本語",
          "<b>" + "long".repeat(200));

  /** The report has no script of its own, so a page around it does the looking. */
  private static final String PROBE =
      """
      <!DOCTYPE html><meta charset="utf-8"><pre id="result"></pre>
      <iframe src="report.html" width="1000" height="800" onload="look(this.contentWindow)"></iframe>
      <script>
      function look(frame) {
        const page = frame.document;
        const all = selector => [...page.querySelectorAll(selector)];
        const texts = selector => all(selector).map(element => element.textContent);
        const brightness = (element, property) =>
          Number(frame.getComputedStyle(element)[property].match(/\\d+/g)[1]);
        const theme = () => ({
          page: brightness(page.body, 'backgroundColor'),
          added: brightness(page.querySelector('td.new'), 'backgroundColor'),
          text: brightness(page.querySelector('td.new'), 'color')});
        const seen = {
          title: page.title,
          tags: [...new Set(all('*').map(element => element.localName))],
          attributes: [...new Set(all('*').flatMap(element => element.getAttributeNames()))],
          paths: texts('summary .path'), titles: texts('.title'),
          added: texts('.new code'), words: texts('ins'),
          links: all('a').map(a => page.getElementById(a.hash.slice(1)) ? a.textContent : 'broken'),
          requests: frame.performance.getEntriesByType('resource').length,
          overflow: page.documentElement.scrollWidth - page.documentElement.clientWidth,
          themes: {auto: theme()}};
        for (const name of ['light', 'dark']) {
          page.getElementById(name).parentElement.click();
          seen.themes[name] = theme();
        }
        result.textContent = '[[' + encodeURIComponent(JSON.stringify(seen)) + ']]';
      }
      </script>
      """;

  private record Theme(int page, int added, int text) {
    boolean isDark() {
      return page < 64 && added < 64 && text > 192;
    }

    boolean isLight() {
      return page > 192 && added > 192 && text < 64;
    }
  }

  private record Seen(
      String title,
      List<String> tags,
      List<String> attributes,
      List<String> paths,
      List<String> titles,
      List<String> added,
      List<String> words,
      List<String> links,
      int requests,
      int overflow,
      Map<String, Theme> themes) {}

  private static Seen seen;
  private static Seen seenOnDarkSystem;

  @BeforeAll
  static void openThePage() {
    try (Sandbox box = new Sandbox()) {
      box.write(".git/config", box.read(".git/config") + "[lcs]\ndaemon = false\n");
      box.write("old/a.md", "# <i>Title</i>\nsome <u>old</u> words here\n\nend\n" + BLOCK);
      box.write(FOLDER + "/a.md", "# <i>Title</i>\nsome <u>new</u> words here\n\nend\n");
      box.write(FOLDER + "/" + NAME, String.join("\n", MARKUP) + "\n" + BLOCK);
      Outcome report = box.lcs("diff", "--html", "old", FOLDER);
      assertThat(report.status()).isEqualTo(1);
      box.write("report.html", report.out()).write("probe.html", PROBE);
      seen = open(box, "light", 1);
      seenOnDarkSystem = open(box, "dark", 0);
    }
  }

  private static Seen open(Sandbox box, String profile, int colorScheme) {
    String fixed =
        "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking"
            + " --disable-component-update --disable-sync --allow-file-access-from-files --dump-dom";
    List<String> flags = new ArrayList<>(List.of(fixed.split(" ", -1)));
    if (box.run("id", "-u").out().strip().equals("0")) {
      flags.add("--no-sandbox"); // Chromium does not start as root without it.
    }
    flags.add("--user-data-dir=" + box.home().resolve(profile));
    flags.add("--blink-settings=preferredColorScheme=" + colorScheme);
    flags.add(box.path("probe.html").toUri().toString());
    Outcome browser = box.run("chromium", flags.toArray(new String[0]));
    String dom = browser.out();
    assertThat(dom).as(browser.err()).contains("<pre id=\"result\">[[");
    String json = dom.substring(dom.indexOf("[[") + 2, dom.indexOf("]]"));
    return new Gson().fromJson(URLDecoder.decode(json, StandardCharsets.UTF_8), Seen.class);
  }

  @Test
  void markupInNamesAndContentIsShownAsText() {
    assertThat(seen.title()).isEqualTo("old → " + FOLDER);
    assertThat(seen.paths()).containsExactly(FOLDER + "/" + NAME, "{old => " + FOLDER + "}/a.md");
    assertThat(seen.titles()).containsExactly("# <i>Title</i>");
    assertThat(seen.added()).startsWith(MARKUP.toArray(new String[0]));
    assertThat(seen.words()).containsExactly("new");
  }

  @Test
  void markupMakesNoElementAndLoadsNothing() {
    assertThat(seen.tags()).doesNotContain("script", "img", "svg", "iframe", "b", "i", "u");
    assertThat(seen.attributes()).noneMatch(name -> name.startsWith("on") || name.equals("src"));
    assertThat(seen.requests()).isZero();
  }

  @Test
  void everyLinkHasItsTargetAndLongLinesWrap() {
    assertThat(seen.links())
        .contains("moved from old/a.md:5", "moved to " + FOLDER + "/" + NAME + ":4")
        .doesNotContain("broken");
    assertThat(seen.overflow()).isZero();
  }

  @Test
  void theThemeFollowsTheSystemUntilOneIsChosen() {
    assertThat(seen.themes().get("auto")).matches(Theme::isLight);
    assertThat(seen.themes().get("dark")).matches(Theme::isDark);
    assertThat(seenOnDarkSystem.themes().get("auto")).matches(Theme::isDark);
    assertThat(seenOnDarkSystem.themes().get("light")).matches(Theme::isLight);
  }
}
