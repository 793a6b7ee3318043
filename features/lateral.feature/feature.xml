<?xml version="1.0" encoding="UTF-8"?>
<feature id="lateral.feature" label="Lateral" version="1.0.0.qualifier" provider-name="Lateral">
  <description>Stock levels and redistribution plans for warehouses that can ship to each other: an editor for .inv models, solvers and a result editor.</description>
  <!-- Commons Statistics and Numbers import these in any version, so an older one in the user's Eclipse would be taken. -->
  <requires>
    <import plugin="org.apache.commons.numbers.combinatorics" version="1.2.0" match="compatible"/>
    <import plugin="org.apache.commons.numbers.core" version="1.2.0" match="compatible"/>
    <import plugin="org.apache.commons.numbers.fraction" version="1.2.0" match="compatible"/>
    <import plugin="org.apache.commons.numbers.rootfinder" version="1.2.0" match="compatible"/>
    <import plugin="org.apache.commons.rng.sampling" version="1.6.0" match="compatible"/>
  </requires>
  <plugin id="lateral.core" version="0.0.0"/>
  <plugin id="lateral.dsl" version="0.0.0"/>
  <plugin id="lateral.dsl.ide" version="0.0.0"/>
  <plugin id="lateral.model" version="0.0.0"/>
  <plugin id="lateral.report" version="0.0.0"/>
  <plugin id="lateral.run" version="0.0.0"/>
  <plugin id="lateral.solver.flow" version="0.0.0"/>
  <plugin id="lateral.solver.engine" version="0.0.0"/>
  <plugin id="lateral.solver.levels" version="0.0.0"/>
  <plugin id="lateral.solver.transfers" version="0.0.0"/>
  <plugin id="lateral.forecast" version="0.0.0"/>
  <plugin id="lateral.tables" version="0.0.0"/>
  <plugin id="lateral.ui" version="0.0.0"/>
  <plugin id="lateral.ui.editor" version="0.0.0"/>
</feature>
