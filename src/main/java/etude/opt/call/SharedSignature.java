package etude.opt.call;

import etude.ir.Constant;
import etude.ir.Function;
import etude.ir.FunctionType;
import etude.ir.Parameter;
import etude.ir.Primitive;
import etude.ir.Type;
import etude.ir.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The signature of one function that stands in for several with the same result type. Its first parameter says which
 * of them is meant. For each type it then has as many parameters as any of them needs.
 */
final class SharedSignature {
    private final List<Type> parameters = new ArrayList<>(List.of(Primitive.I32));
    private final Map<Type, List<Integer>> positionsByType = new HashMap<>();
    private final Type result;

    SharedSignature(List<Function> members) {
        result = members.get(0).type().result();
        members.forEach(this::positionsFor);
    }

    FunctionType type() {
        return new FunctionType(parameters, result);
    }

    /** The arguments with which a member passes its own parameters on. */
    List<Value> pack(int choice, Function member) {
        List<Value> arguments = new ArrayList<>();
        parameters.forEach(type -> arguments.add(Constant.zero(type)));
        arguments.set(0, Constant.i32(choice));
        List<Integer> positions = positionsFor(member);
        for (int i = 0; i < positions.size(); i++) {
            arguments.set(positions.get(i), member.parameters().get(i));
        }
        return arguments;
    }

    /** The parameters of the shared function that hold those of a member. */
    List<Parameter> unpack(Function shared, Function member) {
        return positionsFor(member).stream().map(shared.parameters()::get).toList();
    }

    /** Where each parameter of a member goes. Adds parameters when there are too few of a type. */
    private List<Integer> positionsFor(Function member) {
        Map<Type, Integer> used = new HashMap<>();
        List<Integer> positions = new ArrayList<>();
        for (Type type : member.type().parameters()) {
            List<Integer> ofType = positionsByType.computeIfAbsent(type, key -> new ArrayList<>());
            int index = used.merge(type, 1, Integer::sum) - 1;
            if (index == ofType.size()) {
                ofType.add(parameters.size());
                parameters.add(type);
            }
            positions.add(ofType.get(index));
        }
        return positions;
    }
}
