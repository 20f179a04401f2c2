/** What a settings file can say, and how the file and the options override the defaults. */
@NullMarked
package guidetube.settings;

import org.jspecify.annotations.NullMarked;
