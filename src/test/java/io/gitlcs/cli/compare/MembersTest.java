package io.gitlcs.cli.compare;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.gitlcs.cli.CommandRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code git lcs diff --members}, on two folders. */
class MembersTest {
  private static final String TAX =
      "def tax(price, rate):\n    return round(price * rate, DIGITS)\n";

  @TempDir Path home;

  private void write(String name, String before, String after) throws IOException {
    Files.writeString(Files.createDirectories(home.resolve("a")).resolve(name), before);
    Files.writeString(Files.createDirectories(home.resolve("b")).resolve(name), after);
  }

  private String list(String... flags) {
    List<String> arguments = new ArrayList<>(List.of("diff", "--members", "a", "b"));
    arguments.addAll(List.of(flags));
    CommandRun run = CommandRun.in(home, arguments.toArray(String[]::new));
    assertThat(run.err()).isEmpty();
    assertThat(run.status()).isEqualTo(1);
    return run.out().replaceAll(" +", " ");
  }

  private void writeCode() throws IOException {
    write(
        "cart.py",
        """
        class Cart:
            def total(self):
                return sum(self.prices) + self.shipping

            def add(self, item):
                self.items.append(item)

            def size(self):
                return len( self.items )

        def legacy():
            raise Gone

        """
            + TAX,
        """
        import levies

        class Cart:
            def amount(self):
                return sum(self.prices) + self.shipping

            def add(self, item, count=1):
                self.items.append(item)

            def size(self):
                return len(self.items)

            def clear(self):
                del self.lines[:]
        """);
    write("levies.py", "DIGITS = 2\n", "DIGITS = 2\n\n" + TAX);
  }

  @Test
  void saysWhatBecameOfEachMember() throws IOException {
    writeCode();
    assertThat(list().lines())
        .containsExactly(
            "{a => b}/cart.py",
            " changed other imports",
            " renamed method Cart.amount was Cart.total",
            " changed method Cart.add (self, item) -> (self, item, count?)",
            " reformatted method Cart.size",
            " removed function legacy",
            " added method Cart.clear",
            " moved function tax to b/levies.py",
            "{a => b}/levies.py",
            " moved function tax from a/cart.py");
    assertThat(list("--ignore-layout")).doesNotContain("size");
    assertThat(list("-p")).containsSubsequence("Cart.clear", "diff --git", "+import levies");
  }

  @Test
  void aShortFunctionIsRenamedIfNoOtherHasItsText() throws IOException {
    String type = "class A {\n  int %s() { return size; }\n  void %s() { %s(); }\n}\n";
    write("A.java", type.formatted("count", "open", "a"), type.formatted("length", "shut", "b"));
    String function = "def %s():\n    pass\n";
    write("b.py", function.formatted("f"), function.formatted("g") + function.formatted("h"));
    assertThat(list().lines())
        .contains(" renamed method A.length was A.count")
        .contains(" removed method A.open", " added method A.shut")
        .contains(" removed function f", " added function g", " added function h");
  }

  @Test
  void listsKeysAndPackagesAndCountsTheLinesOfOtherFiles() throws IOException {
    String entry = "[[package]]\nname = \"%s\"\nversion = \"%s\"\n\n";
    write(
        "Cargo.lock",
        entry.formatted("log", "0.4.1") + entry.formatted("rand", "0.8.0"),
        entry.formatted("log", "0.4.2") + entry.formatted("serde", "1.0.0"));
    write("c.json", "{\"a\": {\"port\": 80}}\n", "{\"a\": {\"port\": 443}}\n");
    write("notes", "a\n", "b\nc\n");
    write("old-mac.py", TAX, TAX.replace('\n', '\r'));
    assertThat(list())
        .contains(
            " changed package log 0.4.1 -> 0.4.2\n removed package rand 0.8.0\n",
            " added package serde 1.0.0\n",
            " changed key a.port 80 -> 443\n",
            "notes\n lines: +2 -1\n",
            "old-mac.py\n lines: +1 -2\n");
  }

  @Test
  void jsonHasTheMembersBesideTheHunks() throws IOException {
    writeCode();
    JsonObject json = JsonParser.parseString(list("--json")).getAsJsonObject();
    JsonObject file = json.getAsJsonArray("files").get(1).getAsJsonObject();
    assertThat(file.getAsJsonArray("hunks")).hasSize(1);
    assertThat(file.getAsJsonArray("members").toString().replace('"', '\''))
        .isEqualTo(
            "[{'change':'moved','kind':'function','name':'tax','oldName':'','otherPath':'a/cart.py',"
                + "'before':'','after':'','edited':false,'oldLine':null,'newLine':3}]");
  }

  @Test
  void thePageLinksEachMemberToAHunkAndKeepsNamesText() throws IOException {
    writeCode();
    write("c.json", "{\"<b>\": 1}\n", "{\"<b>\": 2}\n");
    String page = list("--html");
    List<String> targets =
        Pattern.compile("class=\"member\" href=\"#([^\"]+)")
            .matcher(page)
            .results()
            .map(link -> "id=\"" + link.group(1) + "\"")
            .toList();
    assertThat(targets).hasSize(9);
    assertThat(page).contains(targets).doesNotContain("<b>");
  }
}
