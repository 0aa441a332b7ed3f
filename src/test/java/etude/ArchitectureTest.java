package etude;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.conditions.ArchConditions.be;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import etude.driver.Compilation;
import etude.driver.SourceLanguage;
import etude.driver.TargetMachine;
import etude.front.FrontEnd;
import etude.front.LanguageOptions;
import etude.front.lower.Lowering;
import etude.ir.Instruction;
import etude.source.SourceFile;
import etude.source.Span;
import etude.target.Target;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

/** The shape of the code: front ends and targets that meet in one IR, and tools that see only the driver. */
class ArchitectureTest {
    private static final JavaClasses CODE = new ClassFileImporter()
            .importUrl(Compilation.class.getProtectionDomain().getCodeSource().getLocation());

    /** For each package directly under {@code etude}, the others that it may use. */
    private static final Map<String, List<String>> MAY_USE = Map.of(
            "source", List.of(),
            "ir", List.of("source"),
            "front", List.of("source", "ir"),
            "opt", List.of("source", "ir"),
            "codegen", List.of("source", "ir"),
            "runtime", List.of(),
            "process", List.of(),
            "target", List.of("source", "ir", "codegen", "runtime", "process"),
            "driver", List.of("source", "ir", "front", "opt", "codegen", "runtime", "process", "target"),
            "api", List.of("source", "driver"));

    private static final List<String> TOOLS_MAY_USE = List.of("source", "process", "driver");

    /** The packages under {@code front} that belong to no language. */
    private static final List<String> PHASES = List.of("report", "scan", "tree", "parse", "recovery", "check", "lower");

    private static final DescribedPredicate<JavaClass> PUBLIC =
            describe("are public", type -> type.getModifiers().contains(JavaModifier.PUBLIC));
    private static final DescribedPredicate<JavaClass> FRONT_ENDS = resideInAPackage("etude.front.*..")
            .and(describe(
                    "belong to a language",
                    type -> !PHASES.contains(part(type, 2).substring("front.".length()))));
    private static final DescribedPredicate<JavaClass> BACK_ENDS =
            resideInAPackage("etude.target.*..").and(DescribedPredicate.not(resideInAPackage("..toolchain..")));

    /** The first {@code depth} names after {@code etude} of a class's package. */
    private static String part(JavaClass type, int depth) {
        return Stream.of(type.getPackageName().split("\\."))
                .skip(1)
                .limit(depth)
                .collect(Collectors.joining("."));
    }

    private static boolean isOurs(JavaClass type) {
        return type.getPackageName().startsWith("etude.");
    }

    /** A package directly under {@code etude}, or one tool. */
    private static String component(JavaClass type) {
        return part(type, part(type, 1).equals("tools") ? 2 : 1);
    }

    private static boolean mayUse(String user, String used) {
        // The command line starts the other tools, and the grader tries random programs.
        return user.equals(used)
                || MAY_USE.getOrDefault(user, TOOLS_MAY_USE).contains(used)
                || (user.equals("tools.cli") && used.startsWith("tools."))
                || (user.equals("tools.grade") && used.equals("tools.generate"));
    }

    private static Stream<Dependency> dependencies() {
        return CODE.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(dependency -> isOurs(dependency.getTargetClass()));
    }

    @Test
    void packagesUseOnlyThoseBelowThem() {
        assertThat(dependencies())
                .isNotEmpty()
                .filteredOn(use -> !mayUse(component(use.getOriginClass()), component(use.getTargetClass())))
                .isEmpty();
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("etude.(**)").should().beFreeOfCycles().check(CODE);
    }

    @Test
    void onlyItsRowInATableKnowsALanguageOrATarget() {
        assertKnownOnlyTo(SourceLanguage.class, FRONT_ENDS, FrontEnd.class);
        assertKnownOnlyTo(TargetMachine.class, BACK_ENDS, Target.class);
    }

    private static void assertKnownOnlyTo(Class<?> table, DescribedPredicate<JavaClass> members, Class<?> face) {
        assertThat(dependencies())
                .filteredOn(use -> members.test(use.getTargetClass()))
                .filteredOn(use -> !part(use.getOriginClass(), 2).equals(part(use.getTargetClass(), 2)))
                .isNotEmpty()
                .allMatch(use -> use.getOriginClass().isEquivalentTo(table)
                        && use.getTargetClass().isAssignableTo(face));
    }

    @Test
    void theApiShowsOnlyItsOwnTypesAndThoseOfTheJdk() {
        assertShowsOnly("etude.api", "etude.api", "java..");
    }

    @Test
    void theDriverHidesTheCompilerFromTheTools() {
        assertShowsOnly("etude.driver", "etude.driver..", "etude.source..", "java..");
        assertShowsOnly("etude.driver.limited", "etude.driver..", "etude.source..", "java..");
    }

    /** The public types of a package may have only public types of the {@code shown} ones in their signatures. */
    private static void assertShowsOnly(String checked, String... shown) {
        List<JavaClass> types =
                CODE.stream().filter(resideInAPackage(checked).and(PUBLIC)).toList();
        Stream<JavaClass> inMembers = types.stream()
                .flatMap(type -> type.getMembers().stream())
                .filter(member -> !Collections.disjoint(
                        member.getModifiers(), Set.of(JavaModifier.PUBLIC, JavaModifier.PROTECTED)))
                .flatMap(member -> Stream.concat(member.getAllInvolvedRawTypes().stream(), thrownBy(member)));
        Stream<JavaClass> supertypes = types.stream().flatMap(type -> type.getAllClassesSelfIsAssignableTo().stream());
        assertThat(Stream.concat(inMembers, supertypes).map(JavaClass::getBaseComponentType))
                .isNotEmpty()
                .filteredOn(type -> !type.isPrimitive())
                .allMatch(resideInAnyPackage(shown).and(PUBLIC));
    }

    private static Stream<JavaClass> thrownBy(JavaMember member) {
        return member instanceof JavaCodeUnit code ? code.getExceptionTypes().stream() : Stream.empty();
    }

    @Test
    void theApiIsALayerOverTheDriverAlone() {
        assertThat(dependencies())
                .filteredOn(use -> use.getOriginClass().getPackageName().equals("etude.api"))
                .isNotEmpty()
                .allMatch(use -> resideInAnyPackage("etude.api", "etude.driver..", "etude.source..")
                        .test(use.getTargetClass()));
        noClasses()
                .that()
                .resideOutsideOfPackage("etude.api")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("etude.api")
                .check(CODE);
    }

    @Test
    void oneAnalysisFeedsEveryTool() {
        noClasses()
                .that()
                .doNotHaveFullyQualifiedName("etude.driver.Driver")
                .should()
                .callMethod(FrontEnd.class, "analyse", SourceFile.class, LanguageOptions.class)
                .check(CODE);
    }

    private static List<JavaClass> ourSuperclasses(JavaClass type) {
        return type.getAllRawSuperclasses().stream()
                .filter(ArchitectureTest::isOurs)
                .toList();
    }

    @Test
    void aParserALexerOrAnyClassOfAFrontEndHasAtMostTwoSuperclassesOfOurs() {
        assertThat(CODE.stream())
                .filteredOn(type -> component(type).equals("front")
                        || type.getSimpleName().endsWith("Parser")
                        || type.getSimpleName().endsWith("Lexer"))
                .isNotEmpty()
                .allSatisfy(type -> assertThat(ourSuperclasses(type)).hasSizeLessThanOrEqualTo(2));
    }

    @Test
    void noClassExtendsAClassOfALanguage() {
        // An enum constant that has a body is compiled to a subclass of its enum.
        assertThat(CODE.stream())
                .filteredOn(FRONT_ENDS)
                .isNotEmpty()
                .filteredOn(type -> !type.isEnum() && !type.isInterface())
                .allSatisfy(type -> assertThat(type.getSubclasses()).isEmpty());
    }

    @Test
    void aLoweringExtendsOnlyTheSharedOneAndACheckerExtendsNothing() {
        assertThat(CODE.stream())
                .filteredOn(type ->
                        component(type).equals("front") && type.getSimpleName().endsWith("Lowering"))
                .isNotEmpty()
                .allSatisfy(type ->
                        assertThat(ourSuperclasses(type)).allMatch(parent -> parent.isEquivalentTo(Lowering.class)));
        assertThat(CODE.stream())
                .filteredOn(type ->
                        component(type).equals("front") && type.getSimpleName().endsWith("Checker"))
                .isNotEmpty()
                .allSatisfy(type -> assertThat(ourSuperclasses(type)).isEmpty());
    }

    @Test
    void noInstructionIsMadeWithoutASpan() {
        assertThat(Instruction.class.getDeclaredConstructors())
                .allSatisfy(constructor ->
                        assertThat(constructor.getParameterTypes()).contains(Span.class));
    }

    @Test
    void theInterpreterStaysAPlainReference() {
        noClasses()
                .that()
                .resideInAPackage("etude.target.interp")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("etude.codegen..", "etude.ir.analysis..")
                .check(CODE);
    }

    /** The library and the generator's model each have their own version of some types of the compiler. */
    @Test
    void classesShareANameOnlyIfTheyDoOneJobForSeveralLanguagesOrTargets() {
        Map<String, List<JavaClass>> byName = CODE.stream()
                .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
                .filter(resideInAnyPackage("etude.api", "etude.tools.generate.model")
                        .negate())
                .collect(Collectors.groupingBy(JavaClass::getSimpleName));
        assertThat(byName.values())
                .filteredOn(types -> types.size() > 1)
                .isNotEmpty()
                .allMatch(types ->
                        types.stream().allMatch(FRONT_ENDS) || types.stream().allMatch(BACK_ENDS));
    }

    @Test
    void onlyEntryPointsTouchTheProcess() {
        Set<String> members = Set.of(
                "System.in",
                "System.out",
                "System.err",
                "System.exit",
                "Runtime.exit",
                "Runtime.halt",
                "FileDescriptor.in",
                "FileDescriptor.out",
                "FileDescriptor.err");
        Stream<JavaClass> users = CODE.stream()
                .filter(type -> type.getAccessesFromSelf().stream()
                        .anyMatch(access ->
                                members.contains(access.getTargetOwner().getSimpleName() + "." + access.getName())));
        // The two classes that remain are the entry points of a built jar and of a run under limits.
        assertThat(users)
                .isNotEmpty()
                .filteredOn(type -> !Set.of("tools.cli", "tools.course").contains(component(type)))
                .extracting(JavaClass::getName)
                .containsExactlyInAnyOrder("etude.runtime.CompiledProgram", "etude.driver.limited.ChildMain");
    }

    @Test
    void nothingDependsOnTheLocale() {
        noClasses()
                .should()
                .callMethod(String.class, "toLowerCase")
                .orShould()
                .callMethod(String.class, "toUpperCase")
                .orShould()
                .callMethod(String.class, "format", String.class, Object[].class)
                .orShould()
                .callMethod(String.class, "formatted", Object[].class)
                .orShould()
                .callMethod(String.class, "getBytes")
                .orShould()
                .callConstructor(String.class, byte[].class)
                .orShould()
                .callMethod(Charset.class, "defaultCharset")
                .orShould()
                .callConstructor(InputStreamReader.class, InputStream.class)
                .orShould()
                .callConstructor(OutputStreamWriter.class, OutputStream.class)
                .orShould()
                .callConstructor(PrintWriter.class, OutputStream.class)
                .orShould()
                .callConstructor(PrintStream.class, OutputStream.class)
                .check(CODE);
    }

    @Test
    void nothingDependsOnTheAddressOfAnObject() {
        noClasses()
                .should()
                .callMethod(System.class, "identityHashCode", Object.class)
                .orShould()
                .callMethod(IdentityHashMap.class, "keySet")
                .orShould()
                .callMethod(IdentityHashMap.class, "entrySet")
                .orShould()
                .callMethod(IdentityHashMap.class, "values")
                .check(CODE);
    }

    @Test
    void everyPackageIsCheckedForNull() {
        classes()
                .should(be(describe(
                        "in a @NullMarked package",
                        (JavaClass type) -> type.getPackage().isAnnotatedWith(NullMarked.class))))
                .check(CODE);
    }
}
