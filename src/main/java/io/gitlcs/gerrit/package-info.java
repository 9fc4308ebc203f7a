/**
 * Lib modules that bring the {@code lcs} merge strategy to a Gerrit server. Public API: their names
 * go in {@code gerrit.config}. They need Guice, which Gerrit has.
 */
@NullMarked
package io.gitlcs.gerrit;

import org.jspecify.annotations.NullMarked;
