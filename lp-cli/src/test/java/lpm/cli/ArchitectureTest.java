package lpm.cli;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.name;
import static com.tngtech.archunit.core.domain.properties.HasParameterTypes.Predicates.rawParameterTypes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import lpm.core.model.Internal;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final Set<String> API =
      Set.of(
          "lpm.core",
          "lpm.core.model",
          "lpm.core.analysis",
          "lpm.core.textbook",
          "lpm.io",
          "lpm.io.diagnostic",
          "lpm.lang");

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .importUrls(
              Stream.of(
                      Internal.class, lpm.io.source.Source.class, lpm.lang.Model.class, Main.class)
                  .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
                  .toList());

  @Test
  void eachModuleUsesOnlyThoseBeforeIt() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("core")
        .definedBy("lpm.core..")
        .layer("io")
        .definedBy("lpm.io..")
        .layer("lang")
        .definedBy("lpm.lang..")
        .layer("cli")
        .definedBy("lpm.cli..")
        .whereLayer("core")
        .mayNotAccessAnyLayer()
        .whereLayer("io")
        .mayOnlyAccessLayers("core")
        .whereLayer("lang")
        .mayOnlyAccessLayers("core", "io")
        .check(CLASSES);
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("lpm.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void theCoreTouchesNoFile() {
    noClasses()
        .that()
        .resideInAPackage("lpm.core..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("java.nio.file..")
        .check(CLASSES);
  }

  @Test
  void onlyTheTerminalTouchesTheStandardStreams() {
    noClasses()
        .that()
        .resideOutsideOfPackage("lpm.cli.terminal")
        .should()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .orShould()
        .callMethodWhere(
            target(name("printStackTrace")).and(target(rawParameterTypes(new Class<?>[0]))))
        .check(CLASSES);
  }

  @Test
  void everyPackageIsCheckedForNulls() {
    assertThat(CLASSES.stream().map(JavaClass::getPackage).distinct())
        .allMatch(each -> each.isAnnotatedWith(NullMarked.class));
  }

  @Test
  void theApiNamesNoInternalType() {
    Set<String> leaks = new TreeSet<>();
    for (JavaClass type : CLASSES) {
      for (JavaMember member : isApi(type) ? type.getMembers() : Set.<JavaMember>of()) {
        if (member.getModifiers().contains(JavaModifier.PUBLIC)
            && !member.isAnnotatedWith(Internal.class)
            && member.getAllInvolvedRawTypes().stream().anyMatch(ArchitectureTest::isInternal)) {
          leaks.add(member.getFullName());
        }
      }
    }
    assertThat(leaks).isEmpty();
  }

  private static boolean isInternal(JavaClass type) {
    return type.getPackageName().startsWith("lpm.") && !isApi(type);
  }

  private static boolean isApi(JavaClass type) {
    return API.contains(type.getPackageName())
        && type.getModifiers().contains(JavaModifier.PUBLIC)
        && !type.isAnnotatedWith(Internal.class)
        && type.getEnclosingClass().map(ArchitectureTest::isApi).orElse(true);
  }
}
