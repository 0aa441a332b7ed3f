/** Passes that remove or move loads and stores. Their alias analysis is {@link etude.ir.analysis.AliasAnalysis}. */
@NullMarked
package etude.opt.memory;

import org.jspecify.annotations.NullMarked;
