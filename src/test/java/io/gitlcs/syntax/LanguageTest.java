package io.gitlcs.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LanguageTest {
  @ParameterizedTest
  @CsvSource({
    "src/A.JAVA, JAVA",
    "Cargo.lock, CARGO_LOCK",
    "web/package-lock.json, NPM_LOCK",
    "db/schema.rb, RAILS_SCHEMA",
    "dev-requirements.txt, REQUIREMENTS",
    "CMakeLists.txt, CMAKE",
    "Makefile.am, MAKEFILE",
    "makefile.py, PYTHON",
    "CHANGELOG.md, MARKDOWN_CHANGELOG",
    "NEWS, TEXT_CHANGELOG",
    "release-notes/VERSION-2.x, TEXT_CHANGELOG",
    "history.m, OBJECTIVE_C",
    "release.sh, SHELL",
    "a.unheard, UNKNOWN",
    "'', UNKNOWN"
  })
  void isToldByTheName(String path, Language expected) {
    assertThat(Language.of(path)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "a.h, lcs-language, cpp, CPP",
    "a.h, linguist-language, C++, CPP",
    "a.conf, linguist-language, JSON-with-Comments, JSON",
    "a.conf, lcs-language, yml, YAML",
    "a.m, linguist-language, MATLAB, UNKNOWN",
    "Cargo.lock, linguist-language, TOML, CARGO_LOCK",
    "a.py, lcs-language, unset, PYTHON"
  })
  void anAttributeOutranksTheName(String path, String attribute, String value, Language expected) {
    assertThat(Language.of(path, Map.of(attribute, value))).isEqualTo(expected);
  }

  @Test
  void ourAttributeOutranksLinguistsAndMustNameALanguage() {
    assertThat(Language.of("a", Map.of("lcs-language", "go", "linguist-language", "Rust")))
        .isEqualTo(Language.GO);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Language.of("a", Map.of("lcs-language", "klingon")))
        .withMessageContaining("klingon");
  }
}
