/** Git's convention for calling a diff driver. Internal: not for other programs. */
@NullMarked
package io.gitlcs.driver.diff;

import org.jspecify.annotations.NullMarked;
