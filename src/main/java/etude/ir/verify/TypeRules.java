package etude.ir.verify;

import static etude.ir.Primitive.BOOL;
import static etude.ir.Primitive.I64;
import static etude.ir.Primitive.STRING;
import static etude.ir.Primitive.VOID;

import etude.ir.ArrayType;
import etude.ir.Constant;
import etude.ir.Function;
import etude.ir.FunctionType;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Operation;
import etude.ir.Primitive;
import etude.ir.RecordType;
import etude.ir.Type;
import etude.ir.Value;
import java.util.Collections;
import java.util.List;

/** The operand types, result type, attribute and message that each opcode allows. */
final class TypeRules {
    private final Instruction instruction;
    private final Type result;
    private final List<Type> operands;
    private final Type returnType;

    private TypeRules(Instruction instruction, Function function) {
        this.instruction = instruction;
        this.result = instruction.type();
        this.operands = Value.typesOf(instruction.operands());
        this.returnType = function.type().result();
    }

    static boolean allow(Instruction instruction, Function function) {
        TypeRules rules = new TypeRules(instruction, function);
        return !rules.operands.contains(VOID) && rules.typesFit() && rules.messageFits();
    }

    private boolean typesFit() {
        if (instruction.usesVectors()) {
            return VectorTypeRules.allow(instruction);
        }
        Type first = operands.isEmpty() ? VOID : operands.get(0);
        return switch (instruction.opcode()) {
            case SHL, SAR, SHR -> fitsArithmetic(first) && shiftFits((Primitive) first);
            case EQ, NE -> is(BOOL, first, first);
            case CONVERT -> is(result, first) && converts(first, result);
            case SELECT -> is(result, BOOL, result, result);
            case NEW_RECORD, STACK_RECORD -> result.equals(new RecordType(operands));
            case GET_FIELD -> hasField(first) && is(fieldOf(first), first);
            case SET_FIELD -> hasField(first) && is(VOID, first, fieldOf(first));
            case NEW_ARRAY -> result instanceof ArrayType && is(result, I64);
            case LENGTH -> (first instanceof ArrayType || first == STRING) && is(I64, first);
            case GET_ELEMENT -> first instanceof ArrayType array && is(array.element(), first, I64);
            case SET_ELEMENT -> first instanceof ArrayType array && is(VOID, first, I64, array.element());
            case GET_BYTE -> is(I64, STRING, I64);
            case GET_GLOBAL -> is(instruction.global().type());
            case SET_GLOBAL -> is(VOID, instruction.global().type());
            case CALL -> calls(first, result);
            case TAIL_CALL -> result == VOID && calls(first, returnType) && instruction.callee() != null;
            case RUNTIME -> instruction.routine().type().equals(new FunctionType(operands, result));
            case CHECK -> result == VOID && first == BOOL && canShow(operands.subList(1, operands.size()));
            case FAIL -> result == VOID && canShow(operands);
            case HAS_VECTORS -> is(BOOL);
            case SPLAT, LANE_INDICES, GET_LANE, REVERSE, GET_VECTOR, SET_VECTOR -> false;
            case JUMP, END_VECTORS -> is(VOID);
            case BRANCH -> is(VOID, BOOL);
            case SWITCH -> first.isInteger() && is(VOID, first);
            case RETURN -> returnType == VOID ? is(VOID) : is(VOID, returnType);
            default -> fitsArithmetic(first);
        };
    }

    private boolean fitsArithmetic(Type operand) {
        Opcode.Operands expected = instruction.opcode().operands();
        return expected.canBe(operand)
                && operands.equals(Collections.nCopies(expected.count(), operand))
                && result.equals(instruction.opcode().isComparison() ? BOOL : operand);
    }

    private boolean is(Type expectedResult, Type... expectedOperands) {
        return result.equals(expectedResult) && operands.equals(List.of(expectedOperands));
    }

    private static boolean isNumber(Type type) {
        return type.isInteger() || type.isFloat();
    }

    private static boolean converts(Type from, Type to) {
        return from == BOOL ? to.isInteger() : isNumber(from) && isNumber(to) && !from.equals(to);
    }

    private boolean shiftFits(Primitive type) {
        return instruction.operand(1) instanceof Constant.Int count
                && 0 <= count.value()
                && count.value() < type.bits();
    }

    private boolean hasField(Type type) {
        return type instanceof RecordType record
                && 0 <= instruction.field()
                && instruction.field() < record.fields().size();
    }

    private Type fieldOf(Type record) {
        return ((RecordType) record).fields().get(instruction.field());
    }

    private boolean calls(Type callee, Type expectedResult) {
        return !operands.isEmpty()
                && callee.equals(new FunctionType(operands.subList(1, operands.size()), expectedResult));
    }

    private static boolean canShow(List<Type> shown) {
        return shown.size() <= Operation.MAX_MESSAGE_VALUES && shown.stream().allMatch(Type::isInteger);
    }

    private boolean messageFits() {
        if (!instruction.hasMessage()) {
            return valuesForMessage() < 0;
        }
        String message = instruction.message();
        int holes = 0;
        for (int at = message.indexOf("{}"); at >= 0; at = message.indexOf("{}", at + 1)) {
            holes++;
        }
        return holes <= valuesForMessage();
    }

    /** How many values the instruction has to fill a message with, or -1 if it cannot fail. */
    private int valuesForMessage() {
        return switch (instruction.opcode()) {
            case CHECK -> operands.size() - 1;
            case FAIL, ADD_CHECKED, SUB_CHECKED, MUL_CHECKED -> operands.size();
            case RUNTIME -> instruction.routine().mayFail() ? 1 : -1;
            default -> -1;
        };
    }
}
