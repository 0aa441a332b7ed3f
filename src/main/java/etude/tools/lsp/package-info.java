/**
 * The language server, which implements the Language Server Protocol (LSP). {@link etude.tools.lsp.Server} handles the
 * connection to an editor, and each feature is a class that answers one kind of request from a {@code Snapshot} of a
 * document. None of these classes depends on a particular language.
 */
@NullMarked
package etude.tools.lsp;

import org.jspecify.annotations.NullMarked;
