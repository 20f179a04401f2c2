/** The project's Markdown pages as HTML, for the console and for a cabinet with no internet. */
@NullMarked
package guidetube.manual;

import org.jspecify.annotations.NullMarked;
