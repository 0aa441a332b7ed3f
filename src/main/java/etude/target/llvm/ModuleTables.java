package etude.target.llvm;

import etude.ir.Program;

/** What the functions of a module share. Each table gains an entry when the code first mentions it. */
record ModuleTables(
        Program program, Types types, DataSection data, Declarations library, Metadata metadata, FastPaths fastPaths) {
    static ModuleTables of(Program program) {
        Types types = new Types();
        Declarations library = new Declarations(types);
        Metadata metadata = new Metadata();
        FastPaths fastPaths = new FastPaths(types, library, metadata);
        return new ModuleTables(program, types, new DataSection(program, types), library, metadata, fastPaths);
    }
}
