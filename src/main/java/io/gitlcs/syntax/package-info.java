/** What a file's language says about its text: tokens and outlines. Internal. */
@NullMarked
package io.gitlcs.syntax;

import org.jspecify.annotations.NullMarked;
