/** Lines, words, white-space rules, encodings and interning. Internal: not for other programs. */
@NullMarked
package io.gitlcs.text;

import org.jspecify.annotations.NullMarked;
