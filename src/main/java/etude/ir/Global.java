package etude.ir;

/** A variable that lives as long as the program and starts as zero. Its address cannot be taken. */
public record Global(String name, Type type) implements Attribute {}
