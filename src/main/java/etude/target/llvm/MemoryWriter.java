package etude.target.llvm;

import etude.ir.ArrayType;
import etude.ir.Global;
import etude.ir.Instruction;
import etude.ir.Local;
import etude.ir.RecordType;
import etude.ir.Type;
import etude.ir.Value;
import etude.source.Listing;
import etude.source.Span;
import etude.target.NativeAbi;
import java.util.HashMap;
import java.util.Map;

/** Writes the instructions of one function that make objects or touch memory. */
final class MemoryWriter {
    private static final String WORD_ALIGNED = ", align " + NativeAbi.WORD;

    /** A field, an element or a global, and the region of {@link Metadata} that it lies in. */
    private record Place(Type content, String address, String region) {}

    private final Types types;
    private final ModuleTables tables;
    private final LocalNames names;
    private final FunctionLines code;
    private final FunctionLines frame;
    private final Map<Local, String> rootSlots = new HashMap<>();

    MemoryWriter(ModuleTables tables, LocalNames names, FunctionLines code, Span span) {
        this.types = tables.types();
        this.tables = tables;
        this.names = names;
        this.code = code;
        this.frame = new FunctionLines(tables, names, span);
    }

    /** The allocas. They belong in the entry block: anywhere else, one takes more stack each time that it runs. */
    Listing frame() {
        return frame.listing();
    }

    /** Stores a reference in a root slot, as {@link GcRoots} explains. The listing calls that slot {@code %pin}. */
    void storeRoot(Local reference) {
        writeRootSlot(reference, code.value(reference));
    }

    void clearRoot(Local reference) {
        writeRootSlot(reference, "null");
    }

    private void writeRootSlot(Local reference, String content) {
        String type = code.type(reference);
        String slot = rootSlots.get(reference);
        if (slot == null) {
            slot = "%" + names.fresh("pin");
            rootSlots.put(reference, slot);
            frame.add(slot + " = alloca " + type + WORD_ALIGNED);
        }
        code.add("store volatile " + type + " " + content + ", " + type + "* " + slot + WORD_ALIGNED);
    }

    void stackRecord(Instruction record) {
        frame.at(record.span());
        frame.define(record, "alloca " + types.object(record.type()) + WORD_ALIGNED);
        initialize(record);
    }

    void newRecord(Instruction record) {
        RecordType type = (RecordType) record.type();
        boolean hasReferences = type.fields().stream().anyMatch(Type::isReference);
        int bytes = NativeAbi.size(type);
        if (bytes <= NativeAbi.MAX_TINY_SIZE) {
            defineObject(record, tables.fastPaths().newRecord(bytes, hasReferences));
        } else {
            allocate(record, tables.library().newRecord(), "i64 " + bytes, hasReferences);
        }
        initialize(record);
    }

    void newArray(Instruction array) {
        Type element = ((ArrayType) array.type()).element();
        String size = code.typed(array.operand(0)) + ", i64 " + NativeAbi.elementSize(element);
        allocate(array, tables.library().newArray(), size, element.isReference());
    }

    private void allocate(Instruction object, String allocator, String size, boolean hasReferences) {
        // noalias states that nothing else reads the object, but the collector does read it if it has references.
        String call = (hasReferences ? "call " : "call noalias ") + allocator;
        String arguments = "(" + size + ", i32 " + (hasReferences ? 1 : 0) + ")";
        defineObject(object, call + arguments + tables.metadata().collection());
    }

    private void defineObject(Instruction object, String call) {
        String address = code.temporary(call);
        code.define(object, "bitcast " + Types.ADDRESS + " " + address + " to " + code.type(object));
    }

    private void initialize(Instruction record) {
        for (int i = 0; i < record.operandCount(); i++) {
            store(record.operand(i), field(record, i));
        }
    }

    void length(Instruction length) {
        String address = inside(length.operand(0), "i32 0");
        code.define(
                length,
                "load i64, i64* " + address + WORD_ALIGNED + tables.metadata().length());
    }

    void getByte(Instruction access) {
        String load = "load i8, i8* " + indexed(access) + ", align 1"
                + tables.metadata().stringByte();
        code.define(access, "zext i8 " + code.temporary(load) + " to i64");
    }

    void load(Instruction access) {
        Place place = placeOf(access);
        String type = types.inMemory(place.content);
        code.defineNarrowed(access, "load " + type + ", " + operand(place), type);
    }

    void store(Instruction access) {
        store(access.storedValue(), placeOf(access));
    }

    private void store(Value value, Place place) {
        code.add("store " + code.widened(value, types.inMemory(place.content)) + ", " + operand(place));
    }

    private String operand(Place place) {
        return types.inMemory(place.content) + "* " + place.address + ", align " + NativeAbi.elementSize(place.content)
                + tables.metadata().access(place.region, place.content);
    }

    private Place placeOf(Instruction access) {
        return switch (access.opcode()) {
            case GET_FIELD, SET_FIELD -> field(access.operand(0), access.field());
            case GET_GLOBAL, SET_GLOBAL -> {
                Global global = access.global();
                yield new Place(global.type(), tables.data().addressOf(global), "global " + global.name());
            }
            default -> {
                ArrayType array = (ArrayType) access.operand(0).type();
                yield new Place(array.element(), indexed(access), "element of " + types.object(array));
            }
        };
    }

    private Place field(Value record, int index) {
        RecordType type = (RecordType) record.type();
        String region = "field " + index + " of " + types.object(type);
        return new Place(type.fields().get(index), inside(record, "i32 " + index), region);
    }

    private String indexed(Instruction access) {
        return inside(access.operand(0), "i32 1, " + code.typed(access.operand(1)));
    }

    private String inside(Value object, String path) {
        return code.temporary("getelementptr inbounds " + types.object(object.type()) + ", " + code.typed(object)
                + ", i32 0, " + path);
    }
}
