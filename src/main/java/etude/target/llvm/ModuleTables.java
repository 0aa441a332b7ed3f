package etude.target.llvm;

import etude.ir.Program;

/** What the functions of a module share. Each table gains an entry when the code first mentions it. */
record ModuleTables(Program program, Types types, DataSection data, Declarations library, Metadata metadata) {
    static ModuleTables of(Program program) {
        Types types = new Types();
        return new ModuleTables(
                program, types, new DataSection(program, types), new Declarations(types), new Metadata());
    }
}
