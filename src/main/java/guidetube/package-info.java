/** What every package shares: the way to refuse bad input, and text that does not depend on the locale. */
@NullMarked
package guidetube;

import org.jspecify.annotations.NullMarked;
