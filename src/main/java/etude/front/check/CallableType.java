package etude.front.check;

import java.util.List;

/** The type of a function in any language. Its parts are types whose {@code toString} writes them as a program would. */
public interface CallableType {
    List<?> parameters();

    Object result();
}
