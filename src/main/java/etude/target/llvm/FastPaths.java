package etude.target.llvm;

import etude.ir.Primitive;
import etude.ir.Routine;
import etude.target.NativeAbi;
import java.util.ArrayList;
import java.util.List;

/**
 * Defines small functions that do the common case of an allocation or an append, and call the C library for the rest.
 * LLVM inlines them, so that the functions of the program need no blocks for them.
 */
final class FastPaths {
    private static final String NEW_RECORD = "@inline.new_record";
    private static final String APPEND_BYTE = "@inline.append_byte";

    private final Types types;
    private final Declarations library;
    private final Metadata metadata;
    private boolean allocates;
    private boolean appends;

    FastPaths(Types types, Declarations library, Metadata metadata) {
        this.types = types;
        this.library = library;
        this.metadata = metadata;
    }

    /** The call that makes a record of up to {@link NativeAbi#MAX_TINY_SIZE} bytes. */
    String newRecord(int bytes, boolean hasReferences) {
        allocates = true;
        return "call i8* " + NEW_RECORD + "(i64 " + NativeAbi.runOffset(bytes, hasReferences) + ", i64 "
                + NativeAbi.cellSize(bytes) + ", i32 " + (hasReferences ? 1 : 0) + ")";
    }

    /** The text between {@code call} and the arguments of {@link Routine#APPEND_BYTE}. */
    String appendByte() {
        appends = true;
        return types.of(Primitive.STRING) + " " + APPEND_BYTE;
    }

    /** The lines of those functions that have been asked for. */
    List<String> definitions() {
        List<String> lines = new ArrayList<>();
        if (allocates) {
            lines.addAll(newRecordDefinition());
        }
        if (appends) {
            lines.addAll(appendByteDefinition());
        }
        return lines;
    }

    private List<String> newRecordDefinition() {
        String access = ", align 8" + metadata.allocator();
        return List.of(
                "",
                "define internal i8* " + NEW_RECORD
                        + "(i64 %offset, i64 %size, i32 %references) alwaysinline nounwind {",
                "  %run = getelementptr i8, " + library.runs() + ", i64 %offset",
                "  %next = bitcast i8* %run to i8**",
                "  %end = getelementptr i8*, i8** %next, i64 1",
                "  %cell = load i8*, i8** %next" + access,
                "  %limit = load i8*, i8** %end" + access,
                "  %fits = icmp ne i8* %cell, %limit",
                "  br i1 %fits, label %fast, label %slow" + metadata.rarelyFails(),
                "fast:",
                "  %after = getelementptr i8, i8* %cell, i64 %size",
                "  store i8* %after, i8** %next" + access,
                "  ret i8* %cell",
                "slow:",
                "  %object = call " + library.newRecord() + "(i64 %size, i32 %references)" + metadata.collection(),
                "  ret i8* %object",
                "}");
    }

    private List<String> appendByteDefinition() {
        String string = types.of(Primitive.STRING);
        String inside =
                "getelementptr inbounds " + types.object(Primitive.STRING) + ", " + string + " %buffer, i32 0, ";
        String parameters = "(" + string + " %buffer, i64 %count, i64 %value)";
        return List.of(
                "",
                "define internal " + string + " " + APPEND_BYTE + parameters + " alwaysinline nounwind {",
                "  %header = " + inside + "i32 0",
                "  %capacity = load i64, i64* %header, align 8" + metadata.length(),
                "  %fits = icmp ult i64 %count, %capacity",
                "  br i1 %fits, label %fast, label %slow" + metadata.rarelyFails(),
                "fast:",
                "  %place = " + inside + "i32 1, i64 %count",
                "  %byte = trunc i64 %value to i8",
                "  store i8 %byte, i8* %place, align 1" + metadata.stringByte(),
                "  ret " + string + " %buffer",
                "slow:",
                "  %larger = call " + library.routine(Routine.APPEND_BYTE) + parameters + metadata.collection(),
                "  ret " + string + " %larger",
                "}");
    }
}
