/**
 * The language server. {@link etude.tools.lsp.Server} holds the conversation with an editor, and each feature is a class that
 * answers one kind of question from a {@code Snapshot} of a document. None of them knows any one language.
 */
@NullMarked
package etude.tools.lsp;

import org.jspecify.annotations.NullMarked;
