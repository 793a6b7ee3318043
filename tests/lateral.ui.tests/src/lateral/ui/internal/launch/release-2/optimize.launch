<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<launchConfiguration type="lateral.ui.run">
    <stringAttribute key="lateral.for" value="2025-W30"/>
    <intAttribute key="lateral.format" value="1"/>
    <stringAttribute key="lateral.model" value="/desk/pair.inv"/>
    <mapAttribute key="lateral.overrides">
        <mapEntry key="freight" value="2"/>
    </mapAttribute>
    <stringAttribute key="lateral.product" value="Rope"/>
    <stringAttribute key="lateral.seed" value="7"/>
    <stringAttribute key="lateral.task" value="optimize"/>
    <stringAttribute key="lateral.threads" value="1"/>
    <stringAttribute key="lateral.timeLimit" value="30"/>
    <stringAttribute key="lateral.tolerance" value="0.01"/>
    <listAttribute key="org.eclipse.debug.core.MAPPED_RESOURCE_PATHS">
        <listEntry value="/desk/pair.inv"/>
    </listAttribute>
    <listAttribute key="org.eclipse.debug.core.MAPPED_RESOURCE_TYPES">
        <listEntry value="1"/>
    </listAttribute>
</launchConfiguration>
