package etude.target.toolchain;

import etude.target.TargetException;

/** Lets a test run the clang that the toolchain would choose, with options of its own. */
public final class Clang {
    private Clang() {}

    public static String path() throws TargetException {
        return Tool.CLANG.find(System.getenv()).toString();
    }
}
