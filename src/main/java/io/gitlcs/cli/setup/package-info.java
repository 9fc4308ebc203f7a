/** What install, uninstall and doctor do to the user's files. Internal. */
@NullMarked
package io.gitlcs.cli.setup;

import org.jspecify.annotations.NullMarked;
