/** Who may use the tool: accounts with hashed passwords, their roles, and the file in the data folder that holds them. */
@NullMarked
package guidetube.accounts;

import org.jspecify.annotations.NullMarked;
