package etude.target.jvm;

/** A field or a method, as an instruction refers to it. */
record Member(String owner, String name, String descriptor) {}
