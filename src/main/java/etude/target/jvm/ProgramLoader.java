package etude.target.jvm;

import etude.runtime.CompiledProgram;
import java.util.Map;

/** Loads the classes of one run of one program. They are unloaded with it. */
final class ProgramLoader extends ClassLoader {
    private final Map<String, byte[]> classFiles;

    ProgramLoader(Map<String, byte[]> classFiles) {
        super(CompiledProgram.class.getClassLoader());
        this.classFiles = classFiles;
    }

    CompiledProgram instantiate() {
        try {
            return loadClass(MainClass.NAME)
                    .asSubclass(CompiledProgram.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("the generated main class cannot be used", e);
        }
    }

    /** The parent is asked last, since whoever embeds Etude may have a class {@code Main} too. */
    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        byte[] bytes = classFiles.get(name);
        if (bytes == null) {
            return super.loadClass(name, resolve);
        }
        Class<?> loaded = findLoadedClass(name);
        return loaded != null ? loaded : defineClass(name, bytes, 0, bytes.length);
    }
}
