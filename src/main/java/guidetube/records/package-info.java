/** The journal on disk, in SQLite, and the reports made from it. */
@NullMarked
package guidetube.records;

import org.jspecify.annotations.NullMarked;
