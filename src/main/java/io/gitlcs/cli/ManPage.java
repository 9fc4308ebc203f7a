package io.gitlcs.cli;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The man page, in roff. It has no date, so that a build can be repeated. */
final class ManPage {
  private static final String OPENING =
      """
      .TH GIT-LCS 1 "" "git-lcs %s" "Git Manual"
      .nh
      .ad l
      .SH NAME
      git-lcs \\- %s
      .SH SYNOPSIS
      .B git lcs
      .I command
      .RI [ arguments ]
      .SH DESCRIPTION
      After
      .BR "git lcs install" ,
      git uses these diffs and merges for the paths with the attributes
      .B diff=lcs
      and
      .BR merge=lcs .
      If a driver fails, you get git's own result and one line that says why.
      .PP
      Hooks also check the whole of each merge for changes that break each other across files,
      such as a new call to a method that the other side renamed.
      They stop such a merge before its commit, and
      .B git commit
      overrules them.
      """;

  private static final String CLOSING =
      """
      .SH CONFIGURATION
      .TP
      .B lcs.merge.level
      How much a merge resolves: lines, safe (the default) or eager.
      .TP
      .B lcs.merge.disable
      The names of rules to switch off, among them those of the whole\\-merge check.
      .TP
      .B lcs.daemon
      With the value false, no JVM stays running between calls.
      .TP
      .BI lcs.format. NAME .command
      A formatter from standard input to standard output, which gets the path as $1.
      A file with the attribute
      .BI lcs\\-format= NAME
      that still conflicts is merged again through it.
      .TP
      .BI lcs.format. NAME .timeout
      The seconds that it may take. The default is 30.
      .SH ENVIRONMENT
      .TP
      .B GIT_LCS
      With the value 0, both drivers give git's own result, and the hooks check no merge.
      .TP
      .B GIT_LCS_JAVA
      The java program. The default is the one in JAVA_HOME, or else on PATH.
      .TP
      .B GIT_LCS_JAVA_OPTS
      Options for the JVM, such as \\-Xmx256m.
      .SH SEE ALSO
      .BR git\\-diff (1),
      .BR git\\-merge\\-file (1),
      .BR gitattributes (5)
      """;

  private final StringBuilder page = new StringBuilder();

  private ManPage() {}

  static String of() {
    ManPage manual = new ManPage();
    for (Map.Entry<String, List<CommandSpec>> task : Commands.byTask().entrySet()) {
      manual.page.append(".SH ").append(task.getKey().toUpperCase(Locale.ROOT)).append('\n');
      task.getValue().forEach(manual::describe);
    }
    return OPENING.formatted(Commands.version(), Commands.SUMMARY) + manual.page + CLOSING;
  }

  private void describe(CommandSpec command) {
    page.append(".SS git lcs ").append(escape(command.name()));
    page.append(command.options().size() > 1 ? " [options]" : "");
    for (ArgSpec parameter : command.positionalParameters()) {
      String label = parameter.paramLabel() + (parameter.isMultiValue() ? "..." : "");
      page.append(' ').append(escape(parameter.required() ? label : "[" + label + "]"));
    }
    page.append('\n');
    text(command.usageMessage().header());
    text(command.usageMessage().description());
    for (ArgSpec parameter : command.positionalParameters()) {
      item(parameter.paramLabel(), parameter);
    }
    for (OptionSpec option : command.options()) {
      if (!option.usageHelp()) {
        item(String.join(", ", option.names()) + value(option), option);
      }
    }
  }

  private static String value(OptionSpec option) {
    if (option.arity().max() == 0) {
      return "";
    }
    String value = (option.longestName().startsWith("--") ? "=" : " ") + option.paramLabel();
    return option.arity().min() == 0 ? "[" + value + "]" : value;
  }

  private void item(String title, ArgSpec argument) {
    if (!argument.hidden()) {
      page.append(".TP\n\\fB").append(escape(title)).append("\\fR\n");
      text(argument.description());
    }
  }

  private void text(String[] paragraphs) {
    for (String paragraph : paragraphs) {
      String plain = Ansi.OFF.string(paragraph).replace("%n", "\n").replace("%%", "%");
      plain
          .lines()
          .filter(line -> !line.isBlank())
          .forEach(line -> page.append("\\&").append(escape(line.strip())).append('\n'));
    }
  }

  private static String escape(String text) {
    StringBuilder roff = new StringBuilder();
    text.replace("\\", "\\e")
        .replace("-", "\\-")
        .codePoints()
        .forEach(c -> roff.append(c < 0x80 ? Character.toString(c) : "\\[u%04X]".formatted(c)));
    return roff.toString();
  }
}
