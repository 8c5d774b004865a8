<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN" "https://checkstyle.org/dtds/configuration_1_3.dtd">
<module name="Checker">
  <property name="fileExtensions" value="java"/>
  <module name="FileLength"><property name="max" value="400"/></module>
  <module name="TreeWalker">
    <module name="AvoidStarImport"/>
    <module name="UnusedImports"/>
    <module name="UnusedLocalVariable"/>
    <module name="NeedBraces"/>
    <module name="EmptyCatchBlock"/>
    <module name="EmptyStatement"/>
    <module name="EqualsHashCode"/>
    <module name="StringLiteralEquality"/>
    <module name="SimplifyBooleanExpression"/>
    <module name="SimplifyBooleanReturn"/>
    <module name="FallThrough"/>
    <module name="ParameterAssignment"/>
    <module name="HideUtilityClassConstructor"/>
    <module name="ConstantName"/>
    <module name="MethodName"/>
    <module name="MemberName"/>
    <module name="MethodLength"><property name="max" value="90"/></module>
    <module name="TodoComment"><property name="format" value="TODO|FIXME"/></module>
    <module name="MissingJavadocType"/>
    <module name="MissingJavadocMethod"/>
    <module name="MatchXpath">
      <property name="id" value="reason"/>
      <property name="query" value="//OBJBLOCK/VARIABLE_DEF[MODIFIERS/LITERAL_STATIC or parent::*/parent::INTERFACE_DEF]
          [TYPE/(LITERAL_INT | LITERAL_LONG | LITERAL_DOUBLE)][not(TYPE/ARRAY_DECLARATOR)][not(IDENT[@text = 'serialVersionUID'])]
          [not((MODIFIERS | TYPE)//BLOCK_COMMENT_BEGIN)]"/>
      <message key="matchxpath.match" value="Say in a Javadoc comment what this number is, and why it has this value."/>
    </module>
    <!-- A fraction or a power of ten in a method is a threshold. So is a larger whole number that is compared, but for 60. -->
    <module name="MatchXpath">
      <property name="id" value="threshold"/>
      <property name="query" value="//(METHOD_DEF | CTOR_DEF | COMPACT_CTOR_DEF)//(
          (NUM_FLOAT | NUM_DOUBLE)[not(matches(@text, '^([0-9_]+\.0|0\.5)$'))]
          | (LT | LE | GT | GE)/(. | STAR | DIV)/NUM_INT[not(matches(@text, '^([0-4]|60|0x.*)$'))])"/>
      <message key="matchxpath.match" value="Give this threshold a name and its reason."/>
    </module>
    <!-- Tests state their own tolerances. Drawings have lengths in pixels, and simulations their scenery. -->
    <module name="SuppressionXpathSingleFilter">
      <property name="id" value="threshold"/>
      <property name="files" value="[\\/](tests?|benchmarks|stop-and-go|ui|view|testkit[\\/]internal)[\\/]|Svg\.java"/>
    </module>
    <module name="SuppressionXpathSingleFilter">
      <property name="id" value="reason"/>
      <property name="files" value="[\\/](tests?|benchmarks)[\\/]|Palette\.java"/>
    </module>
    <!-- Only exported API must have Javadoc on every method. -->
    <module name="SuppressionXpathSingleFilter">
      <property name="checks" value="MissingJavadocMethod"/>
      <property name="files" value="internal|[\\/]ui[\\/]|[\\/]tests[\\/]"/>
    </module>
  </module>
</module>
