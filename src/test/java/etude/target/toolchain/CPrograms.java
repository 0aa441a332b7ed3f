package etude.target.toolchain;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;

/** C that stands in for generated code, so that the library and the toolchain are tested without a back end. */
final class CPrograms {
    private CPrograms() {}

    /**
     * A program from the file {@code demo.src}. In {@code code}, {@code STRING("a")} is a string object, and
     * {@code etude_roots[0]} is a global.
     */
    static String program(String code) throws IOException {
        String header = new String(NativeRuntime.read("runtime.h"), UTF_8);
        return header.replace("extern const String etude_source_name;", "") + """
                #define STRING(text) ((const String *)&(struct { int64_t n; char b[sizeof text]; }){sizeof text - 1, text})
                const struct { int64_t length; char bytes[8]; } etude_source_name = {8, "demo.src"};
                void *etude_roots[1];
                void **const etude_root_range[2] = {etude_roots, etude_roots + 1};
                """ + code;
    }
}
