<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="lateral" label="Lateral"/>
  <feature id="lateral.feature">
    <category name="lateral"/>
  </feature>

  <!-- The libraries that the Eclipse Platform lacks. They are offered, not part of the feature, so a user's own may serve. -->
  <bundle id="com.github.rzymek.opczip"/>
  <bundle id="com.google.gson"/>
  <bundle id="com.google.guava"/>
  <bundle id="com.google.guava.failureaccess"/>
  <bundle id="com.google.inject"/>
  <bundle id="com.ibm.icu"/>
  <bundle id="org.antlr.runtime"/>
  <bundle id="org.aopalliance"/>
  <bundle id="org.apache.batik.awt.util"/>
  <bundle id="org.apache.batik.constants"/>
  <bundle id="org.apache.batik.i18n"/>
  <bundle id="org.apache.batik.svggen"/>
  <bundle id="org.apache.batik.util"/>
  <bundle id="org.apache.commons.commons-codec"/>
  <bundle id="org.apache.commons.commons-csv"/>
  <bundle id="org.apache.commons.commons-io"/>
  <bundle id="org.apache.commons.numbers.combinatorics"/>
  <bundle id="org.apache.commons.numbers.core"/>
  <bundle id="org.apache.commons.numbers.fraction"/>
  <bundle id="org.apache.commons.numbers.gamma"/>
  <bundle id="org.apache.commons.numbers.rootfinder"/>
  <bundle id="org.apache.commons.rng"/>
  <bundle id="org.apache.commons.rng.sampling"/>
  <bundle id="org.apache.commons.statistics.distribution"/>
  <bundle id="org.apache.log4j"/>
  <bundle id="org.apache.xmlgraphics"/>
  <bundle id="org.commonmark"/>
  <bundle id="org.commonmark.ext-gfm-tables"/>
  <bundle id="org.dhatim.fastexcel"/>
  <bundle id="org.eclipse.emf.common"/>
  <bundle id="org.eclipse.emf.ecore"/>
  <bundle id="org.eclipse.emf.ecore.xmi"/>
  <bundle id="org.eclipse.lsp4j"/>
  <bundle id="org.eclipse.lsp4j.jsonrpc"/>
  <bundle id="org.eclipse.xtend.lib"/>
  <bundle id="org.eclipse.xtend.lib.macro"/>
  <bundle id="org.eclipse.xtext"/>
  <bundle id="org.eclipse.xtext.util"/>
  <bundle id="org.eclipse.xtext.xbase.lib"/>
  <bundle id="org.hipparchus.core"/>
  <bundle id="org.jfree.jfreechart"/>
  <bundle id="org.ojalgo"/>
</site>
